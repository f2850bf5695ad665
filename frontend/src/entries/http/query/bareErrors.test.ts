import { MutationObserver } from '@tanstack/react-query';
import { readErrorMessage, withToasts } from 'cuelight/http';
import { describe, expect, test, vi } from 'vitest';
import { bridgedAxios, caught, finalToasts, queryClient, server } from '../../../../tests/support/bridges.ts';

const { reply } = server;
const request = withToasts(fetch);
const expired = () => reply(401, { error: 'Your session has ended' });
const ONE_TOAST = ['error: Your session has ended'];

const query = (queryFn, options, client = queryClient()) =>
  caught(client.fetchQuery({ queryKey: [Math.random()], queryFn, ...options }));
const mutation = (mutationFn, options, client = queryClient()) =>
  caught(new MutationObserver(client, { mutationFn, ...options }).mutate());

/** Each throws an error that holds nothing of its request. */
const FUNCTIONS = {
  "Query's own sample": async (url, init) => {
    const response = await request(url, init);
    if (!response.ok) throw new Error('Network response was not ok');
    return response.json();
  },
  'the sample as a POST': (url, init) => FUNCTIONS["Query's own sample"](url, { ...init, method: 'POST' }),
  'reading the JSON first': async (url, init) => {
    await (await request(url, init)).json();
    throw new Error('Could not load');
  },
  'reading a clone first': async (url, init) => {
    await (await request(url, init)).clone().text();
    throw new Error('Could not load');
  },
  'awaiting readErrorMessage': async (url, init) => {
    await readErrorMessage(await request(url, init));
    throw new Error('Could not load');
  },
  'not checking the status': async (url, init) => (await (await request(url, init)).json()).cameras.length,
  "replacing axios's error": (url, init) =>
    bridgedAxios()
      .get(url, init)
      .catch(() => Promise.reject(new Error('Could not load'))),
};

describe.each(Object.entries(FUNCTIONS))('%s', (_, load) => {
  test.each([
    [query, {}],
    [query, { toast: false }],
    [mutation, {}],
    [mutation, { toast: false }],
  ])("makes one toast in the server's words, and signs out: %o, %j", async (run, init) => {
    const signOut = vi.fn();
    const url = expired();
    await run(() => load(url, init), { retry: 1 }, queryClient({ onStatus: { 401: signOut } }));
    expect([await finalToasts(), signOut.mock.calls.length]).toEqual([ONE_TOAST, 1]);
  });

  test('makes one with no retry, and none in a silent query', async () => {
    await query(() => load(reply(500, { error: 'Hidden words' })), { meta: { toast: false } });
    await query(() => load(expired()));
    expect(await finalToasts()).toEqual(ONE_TOAST);
  });
});

test('queries that fail together each find their own request', async () => {
  const load = FUNCTIONS["Query's own sample"];
  await Promise.all([
    query(() => load(reply(500, { error: 'Hidden words' })), { meta: { toast: false } }),
    query(() => load(expired(), { toast: false })),
    query(() => load(reply(503, { error: 'Hub is down' }))),
  ]);
  expect((await finalToasts()).sort()).toEqual(['error: Hub is down', ...ONE_TOAST]);
});

test.each([{}, { meta: { toast: false } }])(
  'an error of its own, in the very next task, stays apart from a failed request: %j',
  async (options) => {
    const signOut = vi.fn();
    let fail;
    const work = new Promise((_, reject) => (fail = reject));
    const ended = query(() => work, options, queryClient({ onStatus: { 401: signOut } }));
    await (await request(expired())).json();
    setImmediate(fail, new Error('Bad data'));
    await ended;
    expect((await finalToasts()).sort()).toEqual([
      ...(options.meta ? [] : ['error: Bad data']),
      ...ONE_TOAST,
    ]);
    expect(signOut).not.toHaveBeenCalled();
  },
);

test('a query that may only follow a failed POST keeps its words, and still signs out', async () => {
  const signOut = vi.fn();
  const search = () => FUNCTIONS['reading the JSON first'](expired(), { method: 'POST', toast: false });
  await query(search, {}, queryClient({ onStatus: { 401: signOut } }));
  expect([await finalToasts(), signOut.mock.calls.length]).toEqual([['error: Could not load'], 1]);
});
