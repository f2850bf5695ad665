import {
  QueryClient,
  QueryClientProvider,
  useQueryErrorResetBoundary,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { AsyncBoundary } from 'cuelight';
import { lazy, StrictMode, use, useState } from 'react';
import useSWR, { mutate } from 'swr';
import { beforeEach, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { capture } from '../../../tests/support/dom.ts';

beforeEach(() => void capture('error'));

function WithQuery({ load, ...props }) {
  const [client] = useState(() => new QueryClient({ defaultOptions: { queries: { retry: false } } }));
  const { reset } = useQueryErrorResetBoundary();
  return (
    <QueryClientProvider client={client}>
      <AsyncBoundary {...props} onRetry={reset}>
        <QueryCameras load={load} />
      </AsyncBoundary>
    </QueryClientProvider>
  );
}
const QueryCameras = ({ load }) => useSuspenseQuery({ queryKey: ['cameras'], queryFn: load }).data;

const WithSwr = ({ load, ...props }) => (
  <AsyncBoundary {...props} onRetry={() => mutate('/cameras', undefined)}>
    <SwrCameras load={load} />
  </AsyncBoundary>
);
const SwrCameras = ({ load }) => useSWR('/cameras', load, { suspense: true, revalidateIfStale: false }).data;

function WithUse({ load, ...props }) {
  const [request, setRequest] = useState(load);
  return (
    <AsyncBoundary {...props} onRetry={() => setRequest(load())}>
      <UsedCameras request={request} />
    </AsyncBoundary>
  );
}
const UsedCameras = ({ request }) => use(request);

function WithLazy({ load, ...props }) {
  const create = () => lazy(async () => load().then((text) => ({ default: () => text })));
  const [Cameras, setCameras] = useState(create);
  return (
    <AsyncBoundary {...props} onRetry={() => setCameras(create)}>
      <Cameras />
    </AsyncBoundary>
  );
}

test.each([
  ['useSuspenseQuery', WithQuery],
  ["SWR's suspense mode", WithSwr],
  ['use(promise)', WithUse],
  ['React.lazy', WithLazy],
])("with %s it waits, fails in the server's words, and recovers", async (_, Widget) => {
  let reply = Promise.withResolvers();
  const onError = vi.fn();
  await render(
    <StrictMode>
      <Widget load={() => reply.promise} fallback="Waiting" onError={onError} />
    </StrictMode>,
  );
  await expect.element(page.getByText('Waiting')).toBeVisible();
  reply.reject(Response.json({ detail: 'The hub is asleep.' }, { status: 503 }));
  await expect.element(page.getByRole('alert')).toHaveTextContent('The hub is asleep.');

  reply = Promise.withResolvers();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect.element(page.getByText('Waiting')).toBeVisible();
  reply.resolve('Six cameras');
  await expect.element(page.getByText('Six cameras')).toBeVisible();
  expect(onError).toHaveBeenCalledOnce();
});
