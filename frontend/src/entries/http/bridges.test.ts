import { MutationObserver, QueryObserver } from '@tanstack/react-query';
import axios from 'axios';
import { attachAxiosToasts, withToasts } from 'cuelight/http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  BRIDGED,
  caught,
  finalToasts,
  queryClient,
  server,
  skipAhead,
  summary,
} from '../../../tests/support/bridges.ts';
import { capture } from '../../../tests/support/dom.ts';
import { toast } from '../../parts/toast/api/toast.ts';

const { serve, reply } = server;

describe.each(Object.keys(BRIDGED))('%s', (name) => {
  const client = BRIDGED[name];

  test('a notice shows as a success, and a failure as its message', async () => {
    expect(await client()(reply(200, { Notice: 'Saved', id: 1 }))).toEqual({ Notice: 'Saved', id: 1 });
    await client()(reply(200, { notice: { not: 'text' } }));
    await client({ successKey: 'flash' })(
      reply(200, '\ufeff{"flash":"Sent","notice":"Ignored"}', 'text/plain'),
    );
    await caught(client()(reply(403, { error: 'Not allowed' })));
    await caught(client()(reply(500)));
    expect(await finalToasts()).toEqual([
      'success: Saved',
      'success: Sent',
      'error: Not allowed',
      'error: Something went wrong!',
    ]);
  });

  test('twenty identical failures make one toast with a count', async () => {
    const url = reply(503, { error: 'Hub is down' });
    await Promise.all(Array.from({ length: 20 }, () => caught(client()(url))));
    expect(await finalToasts()).toEqual(['error: Hub is down ×20']);
  });

  test('a cancelled request makes none, whatever its reason, and a time-out makes one', async () => {
    for (const reason of [undefined, 'navigated', new Error('Replaced')]) {
      const controller = new AbortController();
      await caught(
        client()(
          serve(() => controller.abort(reason)),
          { signal: controller.signal },
        ),
      );
    }
    await caught(
      client()(
        serve(() => {}),
        { signal: AbortSignal.timeout(10) },
      ),
    );
    expect(await finalToasts()).toEqual(['error: The request took too long. Try again.']);
  });

  test('toast: false opts out, and onStatus still runs', async () => {
    const signOut = vi.fn();
    await caught(client({ onStatus: { 401: signOut } })(reply(401), { toast: false }));
    await client()(reply(200, { notice: 'Quiet' }), { toast: false });
    expect(await finalToasts()).toEqual([]);
    expect(signOut).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ status: 401 }));
  });

  test('options choose the words, and one that throws loses nothing', async () => {
    capture('warn');
    const throwing = () => {
      throw new Error('Bad option');
    };
    await caught(client({ fallback: 'Oh no', toastOptions: { description: 'Mine' } })(reply(404)));
    await caught(
      client({ getMessage: ({ status, body }) => `${status} ${body.why}` })(reply(409, { why: 'taken' })),
    );
    await caught(client({ shouldToast: ({ status }) => status !== 404 })(reply(404)));
    await caught(
      client({ getMessage: throwing, shouldToast: throwing, onStatus: { 400: throwing } })(
        reply(400, { error: 'Still shown' }),
      ),
    );
    expect(await finalToasts()).toEqual(['error: Oh no', 'error: 409 taken', 'error: Still shown']);
    expect(toast.getToasts()[0].description).toBe('Mine');
  });

  test('a query that retries over it, with several observers, makes one toast with no count', async () => {
    let requests = 0;
    const url = serve((response) =>
      response.writeHead(503).end(++requests === 1 ? 'Hub is starting' : 'Hub is down'),
    );
    const queries = queryClient({}, 3);
    const observers = [1, 2, 3].map(
      () => new QueryObserver(queries, { queryKey: ['a'], queryFn: () => client()(url) }),
    );
    const ids = new Set();
    onTestFinished(
      toast.onChange((toasts) => toasts.forEach(({ id, title }) => title === 'Hub is down' && ids.add(id))),
    );
    observers.forEach((observer) => observer.subscribe(() => {}));
    await expect.poll(() => observers[2].getCurrentResult().isError).toBe(true);
    expect([await finalToasts(), requests, ids.size]).toEqual([['error: Hub is down'], 4, 1]);
  });

  test('so does a mutation, and a shared onStatus runs once for each request', async () => {
    const options = { onStatus: { 423: vi.fn() } };
    const url = reply(423, { error: 'Zone is locked' });
    await caught(
      new MutationObserver(queryClient(options, 2), { mutationFn: () => client(options)(url) }).mutate(),
    );
    expect(await finalToasts()).toEqual(['error: Zone is locked']);
    expect(options.onStatus[423]).toHaveBeenCalledTimes(3);
  });

  test("a query's opt-out covers the client, and a silent client leaves the toast to the query", async () => {
    const [first, second] = [reply(500, { error: 'Hidden words' }), reply(500, { error: 'Server words' })];
    await caught(
      queryClient({}, 1).fetchQuery({
        queryKey: ['a'],
        meta: { toast: false },
        queryFn: () => client()(first),
      }),
    );
    await caught(
      queryClient({}, 1).fetchQuery({ queryKey: ['b'], queryFn: () => client()(second, { toast: false }) }),
    );
    expect(await finalToasts()).toEqual(['error: Server words']);
  });

  test('a notice seen by both the client and a mutation shows once', async () => {
    await new MutationObserver(queryClient(), {
      mutationFn: () => client()(reply(200, { notice: `Once by ${name}` })),
    }).mutate();
    expect(await finalToasts()).toEqual([`success: Once by ${name}`]);
  });
});

test.each([{ config: { fps: 30 } }, { config: {}, data: { id: 1 }, status: 200 }, { pipe: 'A7' }])(
  'data that has %j keeps its notice',
  async (rest) => {
    const mutate = (mutationFn) => new MutationObserver(queryClient(), { mutationFn }).mutate();
    await mutate(async () => ({ notice: 'As data', ...rest }));
    await mutate(() => axios.get(reply(200, { notice: 'In a response', ...rest }), { proxy: false }));
    await mutate(async () => ({ ...rest, data: { notice: 'Part of a record' } }));
    await BRIDGED.axios()(reply(200, { notice: 'From the client', ...rest }));
    expect(await finalToasts()).toEqual([
      'success: As data',
      'success: In a response',
      'success: From the client',
    ]);
  },
);

describe('what the caller gets', () => {
  test('fetch gives the same response, unread, and throws the same error', async () => {
    const [response, error] = [
      new Response('{"error":"No way"}', { status: 400 }),
      new TypeError('Failed to fetch'),
    ];
    expect(await withToasts(async () => response)('/')).toBe(response);
    expect(await caught(withToasts(async () => Promise.reject(error))('/'))).toBe(error);
    expect(await response.json()).toEqual({ error: 'No way' });
    expect(await finalToasts()).toHaveLength(2);
  });

  test.each([
    [200, 'application/json'],
    [200, 'text/event-stream'],
    [500, 'text/plain'],
  ])('an open %i %s stream passes straight through', async (status, type) => {
    let push;
    const url = serve((response) => {
      response.writeHead(status, { 'content-type': type }).write('first');
      push = (text) => response.end(text);
    });
    const reader = (await withToasts(fetch, { shouldToast: () => false })(url)).body
      .pipeThrough(new TextDecoderStream())
      .getReader();
    expect((await reader.read()).value).toBe('first');
    push('second');
    expect((await reader.read()).value).toBe('second');
    expect(await finalToasts()).toEqual([]);
  });

  test('a download is not even copied', async () => {
    const response = new Response('{"notice":"In a file"}', {
      headers: { 'content-type': 'application/json', 'content-disposition': 'attachment' },
    });
    const clone = vi.spyOn(response, 'clone');
    await withToasts(async () => response)('/');
    expect([await finalToasts(), clone.mock.calls]).toEqual([[], []]);
  });

  test('axios rejects with its own error, and detaching ends the toasts', async () => {
    const instance = axios.create({ proxy: false });
    const detach = attachAxiosToasts(instance);
    expect(await caught(instance.get(reply(409, { error: 'One way' })))).toMatchObject({
      isAxiosError: true,
      response: { data: { error: 'One way' } },
    });
    detach();
    await caught(instance.get(reply(409, { error: 'Another way' })));
    expect(await finalToasts()).toEqual(['error: One way']);
  });
});

test('Query alone shows only the last failure, and nothing for a retry that works or a cancellation', async () => {
  let tries = 0;
  const queries = queryClient({}, 2);
  await caught(
    queries.fetchQuery({
      queryKey: ['a'],
      queryFn: async () => Promise.reject(await fetch(reply(404, { error: 'No camera' }))),
    }),
  );
  await queries.fetchQuery({
    queryKey: ['b'],
    queryFn: () => axios.get(reply(tries++ ? 200 : 500, {}), { proxy: false }),
  });
  const pending = caught(queries.fetchQuery({ queryKey: ['c'], queryFn: () => new Promise(() => {}) }));
  await queries.cancelQueries({ queryKey: ['c'] }, { revert: false });
  await pending;
  await caught(
    new MutationObserver(queries, {
      meta: { toast: false },
      mutationFn: async () => Promise.reject(new Error('Quiet one')),
    }).mutate(),
  );
  expect(await finalToasts()).toEqual(['error: No camera']);
});

test("a query's own failure is not taken for another request's", async () => {
  await caught(BRIDGED.axios()(reply(500, { error: 'Someone else' })));
  await expect.poll(summary).toEqual(['error: Someone else']);
  const failOwnQuery = (message) =>
    caught(queryClient().fetchQuery({ queryKey: ['a'], queryFn: () => Promise.reject(new Error(message)) }));
  await failOwnQuery('Bad data');

  // Nor for one whose body has stalled, and is still being read.
  let end;
  await withToasts(fetch)(
    serve((response) => {
      response.writeHead(500).write('Slow reply');
      end = () => response.end();
    }),
  );
  skipAhead();
  await failOwnQuery('More bad data');
  end();
  expect((await finalToasts()).sort()).toEqual([
    'error: Bad data',
    'error: More bad data',
    'error: Slow reply',
    'error: Someone else',
  ]);
});

test('a wrong argument names the fix', () => {
  expect(() => withToasts({})).toThrow('withToasts(fetch, options)');
  expect(() => attachAxiosToasts(fetch)).toThrow('axios.create()');
});
