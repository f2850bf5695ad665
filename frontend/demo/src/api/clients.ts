import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import axios from 'axios';
import { attachAxiosToasts, queryToasts, withToasts, type HttpToastOptions } from 'cuelight/http';
import { controls } from './controls.ts';
import { session, signOut } from './session.ts';

const feedback: HttpToastOptions = { onStatus: { 401: signOut } };

export function requestHeaders(): Record<string, string> {
  const { latency, failurePercent } = controls.get();
  return {
    Authorization: `Bearer ${session.get().token}`,
    'X-Demo-Latency': `${latency}`,
    'X-Demo-Failure-Rate': `${failurePercent / 100}`,
  };
}

export const api = axios.create({ baseURL: '/api', timeout: 15_000 });
api.interceptors.request.use((config) => {
  config.headers.set(requestHeaders());
  return config;
});
attachAxiosToasts(api, feedback);

/** For requests that must outlive the page. */
export const bridgedFetch = withToasts(fetch, feedback);

export const queryClient = new QueryClient({
  queryCache: new QueryCache(queryToasts(feedback)),
  mutationCache: new MutationCache(queryToasts(feedback)),
  defaultOptions: { queries: { retry: 1, retryDelay: 300, staleTime: 30_000 } },
});
