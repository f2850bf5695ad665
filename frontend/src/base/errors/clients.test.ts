import { configureStore } from '@reduxjs/toolkit';
import { createApi } from '@reduxjs/toolkit/query';
import { initTRPC } from '@trpc/server';
import { createTRPCClient, httpBatchLink } from '@trpc/client';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import axios from 'axios';
import { getErrorMessage, toast } from 'cuelight';
import { readErrorMessage, withToasts } from 'cuelight/http';
import { redirect as tanStackRedirect } from '@tanstack/react-router';
import { redirect as nextRedirect } from 'next/navigation';
import { redirect } from 'react-router';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { caught, finalToasts, queryClient, server, summary } from '../../../tests/support/bridges.ts';
import { CLIENTS } from '../../../tests/support/clients.ts';
import { capture } from '../../../tests/support/dom.ts';

const { serve, reply } = server;
const MESSAGES = { loading: 'Saving…', success: 'Saved', error: (error) => error, aborted: 'Stopped' };
const FALLBACK = 'Something went wrong!';

/** What a client rejects or resolves with. */
const endOf = (request) => caught(Promise.resolve(request));

async function promiseToastFor(work, options) {
  await new Promise((resolve) => toast.promise(work, { ...MESSAGES, ...options, finally: resolve }));
  const [shown] = summary();
  toast.dismiss();
  return shown;
}

// Supabase auth logs what fetch throws, and a caught value with no words is warned about.
beforeEach(() => void [capture('error'), capture('warn')]);

describe.each(Object.entries(CLIENTS))('%s', (name, { send, refusal }) => {
  const refused = (status) => send(reply(status, refusal('Owner is private', status)));
  const leavesBodyUnread = name === 'ky 1' || name === 'Supabase functions';

  test("a refusal is a failure, in the server's words", async () => {
    expect(await readErrorMessage(await endOf(refused(403)))).toBe('Owner is private');
    expect(await promiseToastFor(refused(403))).toBe(
      `error: ${leavesBodyUnread ? FALLBACK : 'Owner is private'}`,
    );
    expect(await promiseToastFor(refused(403), { error: readErrorMessage })).toBe('error: Owner is private');
  });

  test('its status reaches onStatus', async () => {
    const signOut = vi.fn();
    const queryFn = async () => Promise.reject(await endOf(refused(401)));
    await caught(queryClient({ onStatus: { 401: signOut } }).fetchQuery({ queryKey: ['a'], queryFn }));
    expect([await finalToasts(), signOut.mock.calls.length]).toEqual([['error: Owner is private'], 1]);
  });

  test.each([
    ["a proxy's page", '<html><h1>Bad Gateway</h1></html>', 'text/html'],
    ['JSON with no message', { trace: 7 }, 'application/json'],
  ])('%s shows nothing of the request or the body', async (_, body, type) => {
    const error = await endOf(send(reply(502, body, type)));
    expect([FALLBACK, 'Bad Gateway']).toContain(getErrorMessage(error));
    // tRPC keeps no status from a reply that is not its own.
    if (name !== 'tRPC') expect(await readErrorMessage(error)).toMatch(/^The server is unavailable/);
  });

  test('a server that cannot be reached is a failure, with a sentence', async () => {
    const url = serve((response) => response.destroy());
    expect(await promiseToastFor(send(url), { error: readErrorMessage })).toMatch(
      /^error: The server could not be reached/,
    );
    expect(getErrorMessage(await endOf(send(url)))).not.toMatch(/hunter2|127\.0/);
  });

  test.each([undefined, 'user left'])('abort(%s) is no failure', async (reason) => {
    const controller = new AbortController();
    const request = send(
      serve(() => controller.abort(reason)),
      controller.signal,
    );
    // A reason of the app's own looks like any thrown value, so only the signal can tell.
    expect(await promiseToastFor(request, reason && { signal: controller.signal })).toBe('warning: Stopped');
  });

  test('a success is one', async () => {
    const body = { data: { signIn: true }, result: { data: true }, error: undefined };
    const session = { access_token: 'a', refresh_token: 'b', expires_in: 60, user: { id: '1' } };
    expect(await promiseToastFor(send(reply(200, name === 'Supabase auth' ? session : body)))).toBe(
      'success: Saved',
    );
  });
});

test.each(['graphql-request', 'Apollo'])('%s shows the error of a 200 reply, not its data', async (name) => {
  const { send, refusal } = CLIENTS[name];
  const error = await caught(send(reply(200, refusal('Owner is private'))));
  expect([getErrorMessage(error), await readErrorMessage(error)]).toEqual(Array(2).fill('Owner is private'));
});

test('a Zod error is a sentence, also through a real tRPC server', async () => {
  const schema = z.object({ zone: z.object({ name: z.string().min(1, 'Give it a label') }) });
  const input = { zone: { name: '' } };
  const trpc = initTRPC.create();
  const router = trpc.router({ save: trpc.procedure.input(schema).mutation(() => true) });
  const fetch = (url, init) => fetchRequestHandler({ endpoint: '', router, req: new Request(url, init) });
  const client = createTRPCClient({
    links: [httpBatchLink({ url: reply(500).replace(/\/\d+$/, ''), fetch })],
  });
  for (const error of [schema.safeParse(input).error, await caught(client.save.mutate(input))]) {
    expect([getErrorMessage(error), await readErrorMessage(error)]).toEqual(
      Array(2).fill('zone.name: Give it a label'),
    );
  }
});

test.each([
  [{ message: 'Validation failed', errors: { name: ['is blank'] } }, 'name is blank'],
  [{ error: 'Unprocessable Entity', errors: { title: ['is blank'] } }, 'title is blank'],
  [{ message: 'Your card was declined', errors: { code: 'card_declined' } }, 'Your card was declined'],
  [{ error: 'Your card was declined', errors: { bank: 'Acme Bank' } }, 'Your card was declined'],
  [{ message: 'Validation failed', errors: { code: 'card_declined' } }, 'Validation failed'],
  [{ errors: { message: 'Your card was declined' } }, 'Your card was declined'],
  [{ errors: { id: ['is invalid'] } }, 'id is invalid'],
  [{ name: ['This field is required.'] }, 'name: This field is required.'],
  [{ non_field_errors: ['Dates overlap.'] }, 'Dates overlap.'],
  [{ detail: [{ loc: ['body', 'name'], msg: 'Field required', input: 'hunter2' }] }, 'name: Field required'],
  [{ statusCode: 400, message: ['name must be a string'], error: 'Bad Request' }, 'name must be a string'],
  [{ error: 'invalid_grant', error_description: 'The code has expired' }, 'The code has expired'],
  [{ title: 'Conflict', detail: 'Zone exists' }, 'Zone exists'],
  ['Zone exists', 'Zone exists'],
  ['TypeError: x is not a function\n    at run (/app/a.js:1:2)', FALLBACK],
])('toast.error reads %j from an axios error', async (body, message) => {
  toast.error(await caught(axios.get(reply(422, body), { proxy: false })));
  expect(summary()).toEqual([`error: ${message}`]);
});

test.each([
  'Minified React error #441; visit https://react.dev/errors/441 for the full message',
  'An error occurred in the Server Components render. The specific message is omitted in production builds.',
  'Upstream said {"password":"hunter2"}',
])('"%s" is never shown', async (message) => {
  const error = new Error(message);
  expect([getErrorMessage(error), await readErrorMessage(error)]).toEqual([FALLBACK, FALLBACK]);
});

test("an app's own words for a lost connection are kept", async () => {
  const error = new Error('Pas de réseau', { cause: new TypeError('Failed to fetch') });
  expect(await readErrorMessage(error)).toBe('Pas de réseau');
});

describe('toast.promise', () => {
  test.each([
    ['Next', () => nextRedirect('/cameras')],
    ['react-router', () => Promise.reject(redirect('/cameras'))],
    ['react-router, returned', () => redirect('/cameras')],
    ['TanStack Router', () => Promise.reject(tanStackRedirect({ to: '/cameras' }))],
    ['a 304 from fetch', () => fetch(reply(304))],
    ['a 304 from axios', () => axios.get(reply(304), { proxy: false })],
  ])('a redirect is a success: %s', async (_, work) => {
    expect(await promiseToastFor(work)).toBe('success: Saved');
  });

  test.each([
    { error: 'A row of a log', status: 500 },
    { error: { status: 'failed', data: 'A job' } },
    { data: [1], error: null, status: 200 },
    { data: null, error: { message: 'A record' } },
    { ok: false, error: 0.02 },
    { error: { stack: 'production' } },
    { error: { name: 'Drift', message: 'A record', data: [1] } },
  ])('the data %j is a success', async (data) => {
    expect(await promiseToastFor(Promise.resolve(data))).toBe('success: Saved');
  });

  test('an abort that the app has wrapped in its own words is a failure', async () => {
    const cause = AbortSignal.abort().reason;
    expect(await promiseToastFor(Promise.reject(new Error('Could not upload', { cause })))).toBe(
      'error: Could not upload',
    );
    expect(await promiseToastFor(Promise.reject(new Error(cause.message, { cause })))).toBe(
      'warning: Stopped',
    );
  });

  test.each([
    ['throws', () => Promise.reject(new Error('No disk')), /^error: No disk$/],
    [
      'gets no reply through axios',
      () => ({ error: { status: undefined, data: 'Network Error' } }),
      /^error: The server could not be reached/,
    ],
  ])('an RTK Query mutation that %s is a failure', async (_, queryFn, shown) => {
    const api = createApi({
      baseQuery: queryFn,
      endpoints: (build) => ({ save: build.mutation({ queryFn }) }),
    });
    const store = configureStore({
      reducer: { api: api.reducer },
      middleware: (defaults) => defaults().concat(api.middleware),
    });
    const result = store.dispatch(api.endpoints.save.initiate());
    expect(await promiseToastFor(result, { error: readErrorMessage })).toMatch(shown);
  });

  test('a cancelled query is an abort, and so is any reason that a bridged fetch has seen', async () => {
    const queries = queryClient();
    const shown = promiseToastFor(
      queries.fetchQuery({ queryKey: ['a'], queryFn: () => new Promise(() => {}) }),
    );
    await queries.cancelQueries();
    expect(await shown).toBe('warning: Stopped');

    const controller = new AbortController();
    const url = serve(() => controller.abort('user left'));
    expect(await promiseToastFor(withToasts(fetch)(url, { signal: controller.signal }))).toBe(
      'warning: Stopped',
    );
  });

  test.each(['axios', 'ky 2', 'ofetch', 'Supabase database', 'Supabase auth', 'Supabase functions'])(
    'a time-out in %s is a failure',
    async (name) => {
      const request = CLIENTS[name].send(
        serve(() => {}),
        AbortSignal.timeout(10),
      );
      expect(await promiseToastFor(request, { error: readErrorMessage })).toMatch(
        /^error: The request took too long/,
      );
    },
  );
});
