import { MutationObserver } from '@tanstack/react-query';
import { withToasts } from 'cuelight/http';
import { GraphQLClient } from 'graphql-request';
import { describe, expect, test } from 'vitest';
import {
  BRIDGED,
  bridgedAxios,
  caught,
  finalToasts,
  queryClient,
  server,
  summary,
} from '../../../tests/support/bridges.ts';

const { serve, reply, replyInTurn } = server;
const DOWN = [503, { error: 'Hub is down' }];
const SILENT = { meta: { toast: false } };

const query = (queryFn, options) =>
  caught(queryClient().fetchQuery({ queryKey: ['a'], queryFn, ...options }));
const mutation = (mutationFn, options) =>
  caught(new MutationObserver(queryClient(), { mutationFn, ...options }).mutate());

describe.each(Object.keys(BRIDGED))('over %s', (name) => {
  const get = BRIDGED[name]();

  test.each([query, mutation])('a $name that works on a retry leaves no error', async (run) => {
    const url = replyInTurn(DOWN, DOWN, [200]);
    await run(() => get(url), { retry: 2 });
    expect(await finalToasts()).toEqual([]);
  });

  test('a query of two requests in a row shows only the failure that ended it', async () => {
    const [first, second] = [replyInTurn([500, { error: 'First is down' }], [200]), replyInTurn(DOWN)];
    await query(async () => [await get(first), await get(second)], { retry: 2 });
    expect(await finalToasts()).toEqual(['error: Hub is down']);
  });

  test('a query of two requests at once counts no retries, even when one ends after it', async () => {
    const fast = replyInTurn(DOWN);
    const held = [];
    const slow = serve((response) => held.push(response));
    const answerSlow = async () => {
      await expect.poll(() => held.length).toBe(1);
      held.pop().writeHead(500).end('Disk is full');
    };
    let slowRequest;
    await query(
      async () => {
        if (slowRequest) await Promise.all([answerSlow(), slowRequest]);
        slowRequest = caught(get(slow));
        return get(fast);
      },
      { retry: 2 },
    );
    await Promise.all([answerSlow(), slowRequest]);
    expect((await finalToasts()).sort()).toEqual(['error: Disk is full', 'error: Hub is down']);
  });
});

describe.each([
  ['fetch', async (url, body) => (await withToasts(fetch)(url, { method: 'POST', body })).text()],
  ['axios', (url, body) => caught(bridgedAxios().post(url, body))],
])('a POST through %s that has just failed', (_, post) => {
  test.each(['Bad data', 'HTTP 503', 'Hub is down'])(
    'outlasts a silent query that throws "%s"',
    async (text) => {
      await post(replyInTurn(DOWN));
      await query(() => Promise.reject(new Error(text)), SILENT);
      expect(await finalToasts()).toEqual(['error: Hub is down']);
    },
  );

  test('outlasts a silent mutation that began later and throws the same words', async () => {
    await post(replyInTurn(DOWN));
    const failedAt = Date.now();
    await expect.poll(Date.now, { interval: 1 }).toBeGreaterThan(failedAt);
    await mutation(() => Promise.reject(new Error('Hub is down')), SILENT);
    expect(await finalToasts()).toEqual(['error: Hub is down']);
  });

  test('is silenced by the silent mutation that sent it', async () => {
    await mutation(async () => {
      await post(replyInTurn(DOWN));
      throw new Error('Hub is down');
    }, SILENT);
    expect(await finalToasts()).toEqual([]);
  });

  test("does not hide a query's own error", async () => {
    await post(replyInTurn(DOWN));
    await query(() => Promise.reject(new Error('Bad data')));
    expect((await finalToasts()).sort()).toEqual(['error: Bad data', 'error: Hub is down']);
  });

  test('outlasts the success of another POST to the same address, and of a query', async () => {
    const url = replyInTurn(DOWN, [200]);
    await post(url, 'Porch');
    await expect.poll(summary).toHaveLength(1);
    await post(url, 'Gate');
    await query(() => BRIDGED.fetch()(url));
    expect(await finalToasts()).toEqual(['error: Hub is down']);
  });
});

test.each([{}, { toast: false }])(
  "an error that names only the status has the server's words, with %j",
  async (init) => {
    await query(async () => {
      const response = await withToasts(fetch)(replyInTurn(DOWN), init);
      throw new Error(`HTTP error! status: ${response.status}`);
    });
    expect(await finalToasts()).toEqual(['error: Hub is down']);
  },
);

test('a mutation that builds its form data on each try counts no retries', async () => {
  const url = replyInTurn(DOWN);
  await mutation(() => bridgedAxios().post(url, new FormData()), { retry: 2 });
  expect(await finalToasts()).toEqual(['error: Hub is down']);
});

test('a client built on a bridged fetch is not reported twice', async () => {
  const url = reply(403, { errors: [{ message: 'Owner is private' }] });
  await query(() => new GraphQLClient(url, { fetch: withToasts(fetch) }).request('{ owner }'));
  expect(await finalToasts()).toEqual(['error: Owner is private']);
});

test('a redirect, a 304 and an abort with a reason are not errors', async () => {
  const redirect = Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;push;/cameras;307;' });
  await mutation(() => Promise.reject(redirect));
  await query(() => bridgedAxios().get(reply(304)));
  const controller = new AbortController();
  const url = serve(() => controller.abort('user left'));
  await mutation(() => withToasts(fetch)(url, { signal: controller.signal }));
  expect(await finalToasts()).toEqual([]);
});
