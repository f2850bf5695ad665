import { createElement } from 'react';
import { expect, test, vi } from 'vitest';
import { capture } from '../../../../tests/support/dom.ts';
import { setUpStore } from '../../../../tests/support/fakeProvider.ts';

const flush = () => vi.advanceTimersByTimeAsync(0);
const WORDS = { loading: 'Saving', success: 'Saved', error: 'Failed' };
const summary = (toast) => toast.getToasts().map(({ type, title }) => `${type}: ${title}`);

function start(toast, options) {
  const work = {};
  const handle = toast.promise(new Promise((resolve, reject) => Object.assign(work, { resolve, reject })), {
    ...WORDS,
    ...options,
  });
  return { ...work, handle };
}

test('one toast turns from loading into the result, and the caller gets the original value', async () => {
  const { toast } = setUpStore();
  const onFinally = vi.fn();
  const { resolve, handle } = start(toast, { success: (count) => `Saved ${count}`, finally: onFinally });
  expect(summary(toast)).toEqual(['loading: Saving']);
  resolve(3);
  expect([await handle, await handle.unwrap()]).toEqual([3, 3]);
  expect(toast.getToasts()).toMatchObject([{ id: handle.id, type: 'success', title: 'Saved 3' }]);
  await vi.advanceTimersByTimeAsync(4000);
  expect([summary(toast), onFinally.mock.calls.length]).toEqual([[], 1]);
});

test('the caller gets the original rejection, and ignoring it is no unhandled rejection', async () => {
  const { toast } = setUpStore();
  const error = new Error('No disk');
  await expect(toast.promise(Promise.reject(error), WORDS)).rejects.toBe(error);
  // Vitest fails the run on an unhandled rejection.
  toast.promise(
    () => {
      throw error;
    },
    { error: (caught) => caught },
  );
  await flush();
  expect(summary(toast)).toEqual(['error: Failed', 'error: No disk']);
});

test.each([
  ['an object', { title: 'Done', description: 'All of it' }, [{ title: 'Done', description: 'All of it' }]],
  ["sonner's message", () => ({ message: 'Done', type: 'info' }), [{ title: 'Done', type: 'info' }]],
  ['an async function', async () => 'Done', [{ title: 'Done' }]],
  ['an element', createElement('b'), [{ title: { type: 'b' } }]],
  ['a function that gives nothing', () => {}, []],
  ['nothing', undefined, []],
])('success can be %s', async (_, success, expected) => {
  const { toast } = setUpStore();
  start(toast, { success }).resolve();
  await flush();
  expect(toast.getToasts()).toMatchObject(expected);
});

test("sonner's description function gets the value", async () => {
  const { toast } = setUpStore();
  start(toast, { description: (name) => `As ${name}` }).resolve('a.txt');
  await flush();
  expect(toast.getToasts()[0].description).toBe('As a.txt');
});

test('a Response that is not ok is a failure, and a plain object with ok is not', async () => {
  const { toast } = setUpStore();
  const response = new Response('', { status: 503 });
  expect(await toast.promise(Promise.resolve(response), { error: ({ status }) => `Status ${status}` })).toBe(
    response,
  );
  await toast.promise(Promise.resolve({ ok: false, status: 500 }), WORDS);
  expect(summary(toast)).toEqual(['error: Status 503', 'success: Saved']);
});

test('an abort calls onAbort, then warns or closes quietly, whatever the work does later', async () => {
  const { toast } = setUpStore();
  const controller = new AbortController();
  const onAbort = vi.fn();
  const warned = start(toast, { signal: controller.signal, aborted: 'Stopped', onAbort });
  const quiet = start(toast, { signal: controller.signal });
  controller.abort('why');
  warned.resolve();
  quiet.reject(new Error('Late'));
  start(toast, { signal: controller.signal });
  start(toast).reject(new DOMException('', 'AbortError'));
  await flush();
  expect(summary(toast)).toEqual(['warning: Stopped']);
  expect(onAbort).toHaveBeenCalledExactlyOnceWith('why');
});

test('after a dismissal a success is silent and a failure shows, with no callback run twice', async () => {
  const { toast } = setUpStore();
  const onClose = vi.fn();
  const [good, bad] = [start(toast), start(toast, { onClose })];
  toast.dismiss(good.handle);
  toast.dismiss(bad.handle);
  good.resolve();
  bad.reject();
  await flush();
  expect(summary(toast)).toEqual(['error: Failed']);
  toast.dismiss();
  expect(onClose).toHaveBeenCalledOnce();
});

test('an older promise never overwrites the one that took its id', async () => {
  const { toast } = setUpStore();
  const [first, second] = [start(toast, { id: 'save' }), start(toast, { id: 'save' })];
  start(toast, { id: 'save', loading: 'Newest' });
  first.resolve();
  second.reject();
  await flush();
  expect(summary(toast)).toEqual(['loading: Newest', 'error: Failed']);
});

test('one that settles while waiting shows only its result', async () => {
  const { toast, store, titles } = setUpStore({ limit: 1 });
  const seen = new Set();
  store.subscribe(() => titles().forEach((title) => seen.add(title)));
  toast('Ahead');
  start(toast).resolve();
  await vi.advanceTimersByTimeAsync(4000);
  expect([...seen]).toEqual(['Ahead', 'Saved']);
});

test('a message function that throws never leaves a spinner', async () => {
  const warnings = capture('warn');
  const { toast } = setUpStore();
  const throwing = () => {
    throw new Error('Bad formatter');
  };
  start(toast, { success: throwing }).resolve();
  start(toast, { error: throwing }).reject(new Error('No disk'));
  await flush();
  expect(summary(toast)).toEqual(['error: Failed', 'error: No disk']);
  expect(warnings()).toContain('toast.promise');
});

test('update accepts what the call returned', () => {
  const { toast } = setUpStore();
  toast.update(start(toast).handle, { title: 'Still saving' });
  expect(summary(toast)).toEqual(['loading: Still saving']);
});

test('a rejection with an id of its own, given as the message, still ends the loading toast', async () => {
  const { toast } = setUpStore();
  start(toast, { error: (error) => error }).reject({ id: 'request-1', message: 'Refused' });
  await flush();
  expect(summary(toast)).toEqual(['error: Refused']);
});

test.each([
  ['empty text', ''],
  ['a function that gives empty text', () => ''],
  ['spaces', ' \n'],
  ['an empty title', { title: '' }],
  ['an undefined message', () => ({ message: undefined })],
])('%s as a message means no toast', async (_, message) => {
  const { toast } = setUpStore();
  start(toast, { success: message }).resolve();
  start(toast, { error: message }).reject();
  toast.promise(new Promise(() => {}), { loading: '' });
  await flush();
  expect(summary(toast)).toEqual([]);
});

test('an empty title with a description still shows', async () => {
  const { toast } = setUpStore();
  start(toast, { success: { title: '', description: 'Two files' } }).resolve();
  await flush();
  expect(toast.getToasts()).toMatchObject([{ title: '', description: 'Two files' }]);
});
