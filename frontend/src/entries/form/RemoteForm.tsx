'use client';
import { useState, type ReactElement } from 'react';
import type { FieldValues } from 'react-hook-form';
import useSWR from 'swr';
import { readFailure } from '../../base/replies/readFailure.ts';
import { warn } from '../../base/report/warn.ts';
import { isRecord } from '../../base/values/inspect.ts';
import { Loadable } from '../../parts/loading/Loadable.tsx';
import { Skeleton } from '../../parts/loading/Skeleton.tsx';
import { LoadedForm } from './LoadedForm.tsx';
import type { RemoteFormProps } from './props.ts';
import { request } from './request.ts';

async function load({ url, fetcher, labels }: RemoteFormProps): Promise<FieldValues> {
  const values = await request(url, fetcher).catch(async (cause: unknown) => {
    throw new Error((await readFailure(cause, labels?.loadError)).message, { cause });
  });
  if (values == null || isRecord(values)) return values ?? {};
  if (process.env.NODE_ENV !== 'production') {
    warn(`RemoteForm needs ${url} to answer GET with a JSON object. It gave:`, values);
  }
  throw new Error(labels?.loadError ?? 'The server sent something other than this form’s values.');
}

function FormSkeleton(): ReactElement {
  return (
    <div data-testid="form-skeleton" className="cue:grid cue:gap-[16px]">
      {[120, 88, 144].map((width) => (
        <div key={width} className="cue:grid cue:gap-[6px]">
          <Skeleton width={width} />
          <Skeleton variant="rectangular" height={38} />
        </div>
      ))}
    </div>
  );
}

function FormForUrl(props: RemoteFormProps): ReactElement {
  const { url, labels, fallback = <FormSkeleton /> } = props;
  const cached = useSWR<FieldValues, Error>(url, () => load(props), { shouldRetryOnError: false });
  const { error, isValidating, mutate } = cached;
  // The form stays, and what was typed in it, when an app clears its cache.
  const [data, setData] = useState(cached.data);
  if (cached.data && cached.data !== data) setData(cached.data);

  function cacheWithoutRefetch(saved: FieldValues): void {
    void mutate(saved, { revalidate: false });
  }

  return (
    <Loadable
      loading={!data && (isValidating || !error)}
      error={!data && error}
      fallback={fallback}
      retryLabel={labels?.retry}
      labels={{ wait: labels?.wait, loading: labels?.loading }}
      onRetry={() => mutate()}
    >
      {data && <LoadedForm {...props} loaded={data} onSaved={cacheWithoutRefetch} />}
    </Loadable>
  );
}

/** A form that loads its values, saves them, shows how each went, and asks before unsaved changes are lost. */
export function RemoteForm<Values extends FieldValues = FieldValues>(
  props: RemoteFormProps<Values>,
): ReactElement {
  // Keyed, so that nothing of one record, not even a save under way, can reach another.
  return <FormForUrl key={props.url} {...(props as unknown as RemoteFormProps)} />;
}
