import { useQuery } from '@tanstack/react-query';
import type { LoadableProps } from 'cuelight';
import { readErrorMessage } from 'cuelight/http';
import { api } from './clients.ts';

/** Loads a path, and gives its data with the props that `Loadable` needs. */
export function useResource<Data>(path: string): [data: Data | undefined, state: LoadableProps] {
  const { data, error, isPending, refetch } = useQuery({
    queryKey: [path],
    // With `toast: false` the query alone reports, so a retry that works shows nothing.
    queryFn: ({ signal }) =>
      api.get<Data>(path, { signal, toast: false }).then(
        (reply) => reply.data,
        async (cause: unknown) => Promise.reject(new Error(await readErrorMessage(cause), { cause })),
      ),
  });
  return [data, { loading: isPending, error: !data && error, onRetry: refetch }];
}
