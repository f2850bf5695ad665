import { PendingButton, Skeleton } from 'cuelight';
import { RemoteForm, type RemoteFormFetcher } from 'cuelight/form';
import type { ReactElement } from 'react';
import type { Settings as SettingsValues } from '../../model.ts';
import { api } from '../api/clients.ts';
import { Field } from '../parts/Field.tsx';
import { PageHeader } from '../parts/PageHeader.tsx';
import { useLeaveGuard } from '../parts/useLeaveGuard.ts';

const FIELDS = 'grid items-start gap-5 p-5 sm:grid-cols-2';
const FOOTER = 'flex items-center justify-between gap-4 border-t border-cue-border px-5 py-4';

const fetcher: RemoteFormFetcher = async (url, { body, ...init }) =>
  (await api({ url, data: body, ...init })).data;

const skeleton = (
  <div className="card" data-testid="settings-skeleton">
    <div className={FIELDS}>
      {[84, 104, 140, 120].map((width) => (
        <div key={width} className="grid gap-1.5">
          <Skeleton width={width} />
          <Skeleton variant="rectangular" height={38} />
        </div>
      ))}
      <Skeleton width={240} />
    </div>
    <div className={FOOTER}>
      <Skeleton width={130} />
      <Skeleton variant="rectangular" width={116} height={36} />
    </div>
  </div>
);

export default function Settings(): ReactElement {
  return (
    <div className="max-w-3xl">
      <PageHeader title="Settings" subtitle="Recording and alerts for this home." />
      <RemoteForm<SettingsValues>
        url="/settings"
        className="card"
        fetcher={fetcher}
        fallback={skeleton}
        guard={useLeaveGuard}
        renderForm={({ register, errors, isSubmitting, isDirty }) => (
          <>
            <div className={FIELDS}>
              <Field label="Home name" error={errors.homeName?.message}>
                <input {...register('homeName')} />
              </Field>
              <Field label="Send alerts to" error={errors.email?.message}>
                <input inputMode="email" {...register('email')} />
              </Field>
              <Field label="Days to keep clips" error={errors.retentionDays?.message}>
                <input type="number" {...register('retentionDays', { valueAsNumber: true })} />
              </Field>
              <Field label="Motion sensitivity">
                <select {...register('sensitivity')}>
                  <option value="low">Low</option>
                  <option value="medium">Medium</option>
                  <option value="high">High</option>
                </select>
              </Field>
              <label className="flex items-center gap-2.5">
                <input type="checkbox" className="size-4 accent-cue-brand" {...register('alertOnPackages')} />
                Alert me when a parcel arrives
              </label>
            </div>
            <div className={FOOTER}>
              <p className="text-cue-text-muted">{isDirty ? 'Unsaved changes' : 'Everything is saved'}</p>
              <PendingButton type="submit" unstyled className="button button-primary" pending={isSubmitting}>
                Save changes
              </PendingButton>
            </div>
          </>
        )}
      />
    </div>
  );
}
