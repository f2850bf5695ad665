import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import axios from 'axios';
import { attachAxiosToasts, queryToasts, withToasts } from 'cuelight/http';
import { afterEach, beforeAll, expect, vi } from 'vitest';
import { toast } from '../../src/parts/toast/api/toast.ts';
import { screen } from '../../src/parts/toast/store/screen.ts';
import { store } from '../../src/parts/toast/store/sharedStore.ts';
import { startReplyServer } from './servers/replyServer.ts';

export const server = startReplyServer();
export const caught = (promise) => promise.catch((error) => error);
export const summary = () =>
  toast.getToasts().map(({ type, title, count }) => `${type}: ${title}${count > 1 ? ` ×${count}` : ''}`);

/** The toasts once the bridges are idle: a later failure has been through the same steps and shown. */
export async function finalToasts() {
  await withToasts(fetch)(server.reply(500, { error: 'End marker' }));
  await expect.poll(summary).toContain('error: End marker');
  toast.dismiss(toast.getToasts().find(({ title }) => title === 'End marker').id);
  return summary();
}

beforeAll(() => {
  // The store keeps toasts only where there is a document.
  vi.stubGlobal('document', {});
  store.addProvider({ containerId: '', screen, rules: { limit: 4, duration: 0, defaults: {} } });
});

// The bridges link what happens close together, so each test starts well after the last.
const realNow = performance.now.bind(performance);
let skipped = 0;
export const skipAhead = () => (skipped += 10_000);
vi.spyOn(performance, 'now').mockImplementation(() => realNow() + skipped);

afterEach(() => {
  toast.dismiss();
  skipAhead();
});

export function bridgedAxios(options) {
  const instance = axios.create({ proxy: false });
  attachAxiosToasts(instance, options);
  return instance;
}

export const queryClient = (options, retry = 0) =>
  new QueryClient({
    queryCache: new QueryCache(queryToasts(options)),
    mutationCache: new MutationCache(queryToasts(options)),
    defaultOptions: { queries: { retry, retryDelay: 20 }, mutations: { retry, retryDelay: 20 } },
  });

/** Each makes a function that gives the reply's data, or throws as an app's own code would. */
export const BRIDGED = {
  fetch: (options) => async (url, init) => {
    const response = await withToasts(fetch, options)(url, init);
    if (!response.ok) throw new Error(`HTTP ${response.status}: ${await response.text()}`);
    return response.json();
  },
  axios: (options) => async (url, init) => (await bridgedAxios(options).get(url, init)).data,
};
