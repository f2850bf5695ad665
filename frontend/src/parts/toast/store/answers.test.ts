import { expect, test, vi } from 'vitest';
import { setUpStore } from '../../../../tests/support/fakeProvider.ts';

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

function inStorm(rules) {
  const view = setUpStore({ limit: 2, ...rules });
  for (let index = 1; index <= 20; index++) view.toast.error(`E${index}`);
  return { ...view, click: view.store.answers.noteAction };
}

test('an Undo shows at once, and what it displaces returns first, with its whole time', async () => {
  const { toast, titles } = inStorm();
  toast.undoable('Deleted', { duration: 1000 });
  expect([titles(), toast.getToasts().length]).toEqual([['E1', 'Deleted'], 21]);
  await pass(1000);
  expect(titles()).toEqual(['E1', 'E2']);
  await pass(7999);
  expect(titles()).toEqual(['E2', 'E3']);
});

test('the toast that follows a click shows at once, and one that follows none waits', async () => {
  const { toast, titles, click } = inStorm();
  await pass();
  toast.info('Unasked');
  click();
  toast.success('Saved');
  expect(titles()).toEqual(['E1', 'Saved']);
});

test('a slow answer gets through while the storm goes on, but not long after the click', async () => {
  const { toast, titles, click } = inStorm({ duration: 600_000 });
  click();
  for (let index = 0; index < 20; index++) {
    toast.error(`Later ${index}`);
    await pass(100);
  }
  toast.success('Saved');
  expect(titles()).toEqual(['Later 0', 'Saved']);
  await pass(10_000);
  toast.info('Unrelated');
  expect(titles()).toEqual(['Later 0', 'Saved']);
});

test.each([
  ['of mixed types', (toast, index) => toast[['info', 'success', 'warning'][index % 3]](`T${index}`)],
  ['of Undos', (toast, index) => toast.undoable(`T${index}`)],
  ['of promises', (toast, index) => toast.promise(Promise.resolve(), { success: `T${index}` })],
])('a burst %s from one click queues', async (_, fire) => {
  const { toast, titles, store } = setUpStore({ limit: 2 });
  store.answers.noteAction();
  for (let index = 0; index < 9; index++) fire(toast, index);
  await pass();
  expect([titles(), toast.getToasts().length]).toEqual([['T0', 'T1'], 9]);
});

test('the result of work that a click started shows at once, however long it took', async () => {
  const { toast, titles, click } = inStorm({ duration: 600_000 });
  click();
  toast.promise(new Promise((resolve) => setTimeout(resolve, 60_000)), { success: 'Exported' });
  await pass(60_000);
  expect(titles()).toEqual(['E1', 'Exported']);
});

test('when every toast on screen is an answer, the oldest makes way', async () => {
  const { toast, titles } = setUpStore({ limit: 2 });
  for (const title of 'ABC') {
    toast.undoable(title);
    await pass();
  }
  expect([titles(), toast.getToasts().length]).toEqual([['B', 'C'], 3]);
});

test('a click that repeats a waiting toast brings it forward', () => {
  const { toast, titles, click } = inStorm();
  click();
  toast.error('E20', { deduplicate: true });
  expect(titles()).toEqual(['E1', 'E20']);
});

test('an answer with no timer keeps its place for a while, and then lets the queue move', async () => {
  const { toast, titles, click } = inStorm({ limit: 1 });
  click();
  toast.loading('Saving');
  await pass(3999);
  expect(titles()).toEqual(['Saving']);
  await pass(1);
  expect([titles(), toast.getToasts().length]).toEqual([['E1'], 21]);
});
