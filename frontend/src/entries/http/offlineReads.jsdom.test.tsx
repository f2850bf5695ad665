import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import axios from 'axios';
import { ConnectionStatus, toast, ToastProvider } from 'cuelight';
import { attachAxiosToasts, withToasts } from 'cuelight/http';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const noNetwork = () => Promise.reject(new TypeError('Failed to fetch'));
const offlineCount = () =>
  toast.getToasts().find(({ title }) => title.startsWith('You are offline'))?.count ?? 0;

const CLIENTS = {
  fetch: (method) => withToasts(noNetwork)('/cameras', { method }),
  axios(method) {
    const api = axios.create({ baseURL: location.origin, adapter: 'fetch', env: { fetch: noNetwork } });
    attachAxiosToasts(api);
    return api('/cameras', { method });
  },
};

const app = (notice) => <ToastProvider>{notice}</ToastProvider>;

beforeEach(() => void vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false));

afterEach(() => {
  toast.dismiss();
  cleanup();
});

describe.each(Object.entries(CLIENTS))('%s', (_, client) => {
  /** Sends a read and a write, and then a read that a cache answers with an error, which always shows. */
  async function readAndWrite() {
    await Promise.allSettled([client('GET'), client('POST')]);
    await withToasts(async () => Response.json({ error: 'Not cached' }, { status: 504 }))('/cameras');
    await expect.poll(() => toast.getToasts().map(({ title }) => title)).toContain('Not cached');
  }

  test("the notice takes back the toast of a read that failed before it came, and leaves a write's", async () => {
    const { rerender } = render(app(<ConnectionStatus delay={60_000} />));
    await readAndWrite();
    expect(offlineCount()).toBe(2);
    rerender(app(<ConnectionStatus delay={0} />));
    expect(offlineCount()).toBe(1);
  });

  test('a read has no toast until the notice is dismissed', async () => {
    render(app(<ConnectionStatus delay={0} />));
    await readAndWrite();
    expect(offlineCount()).toBe(1);
    toast.dismiss();
    fireEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
    await readAndWrite();
    expect(offlineCount()).toBe(2);
  });
});
