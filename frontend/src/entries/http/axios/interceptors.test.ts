import axios from 'axios';
import axiosRetry from 'axios-retry';
import { attachAxiosToasts } from 'cuelight/http';
import { describe, expect, test, vi } from 'vitest';
import { bridgedAxios, caught, finalToasts, server } from '../../../../tests/support/bridges.ts';

const { serve, reply, replyInTurn } = server;
const EXPIRED = [401, { error: 'Token expired' }];
const DOWN = [503, { error: 'Hub is down' }];
const SAVED = [200, { notice: 'Saved' }];

const onError = (handle) => (api) => api.interceptors.response.use(null, (error) => handle(error, api));
const retries = (api) => axiosRetry(api, { retries: 2 });

/** Sends a request once more after a 401, in the way that `resend` chooses. */
function refreshes(resend) {
  let hasRefreshed = false;
  return onError(async (error, api) => {
    if (error.response?.status !== 401 || hasRefreshed) throw error;
    hasRefreshed = true;
    await api.post(reply(200, { token: 'new' }));
    return resend(error.config, api);
  });
}

const RESENDS = {
  'the same config': (config, api) => api(config),
  'a copy of the config': (config, api) => api.request({ ...config }),
  'a new config': (config, api) => api.get(config.url),
  'another instance': (config) => axios(config),
  'another bridged instance': (config) => bridgedAxios()(config),
};

const REWRITES = {
  'wraps the error': onError((cause) => Promise.reject(new Error('Request failed', { cause }))),
  'replaces the error': onError(() => Promise.reject(new Error('Request failed'))),
  'rejects with the body': onError((error) => Promise.reject(error.response?.data ?? 'No reply')),
  'rejects with the response': onError((error) => Promise.reject(error.response)),
  'rejects with text': onError((error) => Promise.reject(error.message)),
  'unwraps the reply': (api) => api.interceptors.response.use((response) => response.data),
  'unwraps the reply in place': (api) =>
    api.interceptors.response.use((response) => Object.assign(response, { data: response.data?.item })),
};

describe.each(['before', 'after'])('with interceptors added %s the bridge', (order) => {
  function setUp(...additions) {
    const api = axios.create({ proxy: false });
    const statuses = [];
    const record = ({ status }) => statuses.push(status);
    const attach = () => attachAxiosToasts(api, { onStatus: { 401: record, 503: record } });
    for (const add of order === 'before' ? [...additions, attach] : [attach, ...additions]) add(api);
    return { api, statuses };
  }

  describe.each(Object.entries(RESENDS))('a token refresh that sends %s', (_, resend) => {
    test('hides the 401 that it mends', async () => {
      const { api, statuses } = setUp(refreshes(resend));
      await api.get(replyInTurn(EXPIRED, SAVED));
      expect([await finalToasts(), statuses]).toEqual([['success: Saved'], []]);
    });

    test('reports only the last failure, even if that is replaced', async () => {
      const { api, statuses } = setUp(refreshes(resend), REWRITES['replaces the error']);
      await caught(api.get(replyInTurn(EXPIRED, DOWN)));
      expect(await finalToasts()).toEqual(['error: Hub is down']);
      expect(statuses).not.toContain(401);
    });

    test('reports a second 401 once', async () => {
      const { api } = setUp(refreshes(resend));
      await caught(api.get(replyInTurn(EXPIRED)));
      expect(await finalToasts()).toEqual(['error: Token expired']);
    });
  });

  test.each([{}, { toast: false }])('a refresh made with %j that fails signs out once', async (config) => {
    let refresh;
    const refreshUrl = reply(401, { error: 'Sign in again' });
    const { api, statuses } = setUp(
      onError((error, api) =>
        error.config.url === refreshUrl
          ? Promise.reject(error)
          : (refresh ??= api.post(refreshUrl, {}, config)),
      ),
    );
    await caught(api.get(replyInTurn(EXPIRED)));
    expect([await finalToasts(), statuses]).toEqual([['error: Sign in again'], [401]]);
  });

  test('axios-retry shows the notice of a retry that works, and one failure for three', async () => {
    const { api, statuses } = setUp(retries);
    await api.get(replyInTurn(DOWN, DOWN, SAVED));
    await caught(api.get(replyInTurn(DOWN)));
    expect([await finalToasts(), statuses]).toEqual([['success: Saved', 'error: Hub is down'], [503]]);
  });

  describe.each(Object.entries(REWRITES))('an interceptor that %s', (_, rewrite) => {
    test('loses neither the words nor the status', async () => {
      const { api, statuses } = setUp(retries, rewrite);
      await api.get(replyInTurn(DOWN, SAVED));
      await caught(api.get(replyInTurn(DOWN, EXPIRED)));
      expect([await finalToasts(), statuses]).toEqual([['success: Saved', 'error: Token expired'], [401]]);
    });

    test('does not undo toast: false or an abort', async () => {
      const { api, statuses } = setUp(rewrite);
      await api.get(replyInTurn(SAVED), { toast: false });
      await caught(api.get(replyInTurn(EXPIRED), { toast: false }));
      const controller = new AbortController();
      const url = serve(() => controller.abort('user left'));
      await caught(api.get(url, { signal: controller.signal }));
      expect([await finalToasts(), statuses]).toEqual([[], [401]]);
    });
  });

  test('a 200 that an interceptor turns down is a failure, and a failure that one mends is none', async () => {
    const { api } = setUp((api) =>
      api.interceptors.response.use(
        (response) => Promise.reject(new Error(response.data.problem)),
        () => ({ data: [] }),
      ),
    );
    await caught(api.get(reply(200, { problem: 'Quota is used up', notice: 'Saved' })));
    await api.get(reply(404));
    expect(await finalToasts()).toEqual(['error: Quota is used up']);
  });
});

test('a config that the app sends again later is judged again, and can be logged', async () => {
  const api = bridgedAxios();
  const { config } = await caught(api.get(replyInTurn(DOWN)));
  await caught(api(config));
  expect(await finalToasts()).toEqual(['error: Hub is down ×2']);
  expect(JSON.parse(JSON.stringify(config)).url).toBe(config.url);
});

test('the bridge outlives cleared interceptors, and two bridges detach in either order', async () => {
  const api = axios.create({ proxy: false });
  const [first, second] = [vi.fn(), vi.fn()];
  const detachFirst = attachAxiosToasts(api, { onStatus: { 503: first }, shouldToast: () => false });
  const detachSecond = attachAxiosToasts(api, { onStatus: { 503: second } });
  api.interceptors.request.clear();
  api.interceptors.response.clear();
  for (const detach of [detachFirst, detachSecond, () => {}]) {
    await caught(api.get(replyInTurn(DOWN)));
    detach();
  }
  expect(await finalToasts()).toEqual(['error: Hub is down ×2']);
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 2]);
});

test('a 304 is no failure', async () => {
  const notModified = vi.fn();
  await caught(bridgedAxios({ onStatus: { 304: notModified } }).get(reply(304)));
  expect([await finalToasts(), notModified.mock.calls]).toEqual([[], []]);
});
