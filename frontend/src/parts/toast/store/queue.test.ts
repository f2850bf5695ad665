import { expect, test, vi } from 'vitest';
import { setUpStore } from '../../../../tests/support/fakeProvider.ts';

test('toasts past the limit wait, errors first, and their time starts when they show', () => {
  const { toast, titles } = setUpStore({ limit: 1, duration: 1000 });
  toast('A');
  toast('B');
  toast.error('E1');
  toast.error('E2');
  const seen = Array.from({ length: 7 }, () => {
    const [title] = titles();
    vi.advanceTimersByTime(1000);
    return title;
  });
  expect(seen).toEqual(['A', 'E1', 'E1', 'E2', 'E2', 'B', undefined]);
});

test('a toast with no timer lends its place to a timed one, and comes back', () => {
  const { toast, titles } = setUpStore({ limit: 2 });
  const onOpen = vi.fn();
  toast.loading('L1', { onOpen });
  toast.loading('L2');
  toast.loading('L3');
  expect(titles()).toEqual(['L1', 'L2']);
  toast('Timed');
  expect(titles()).toEqual(['L2', 'Timed']);
  vi.advanceTimersByTime(4000);
  expect(titles()).toEqual(['L2', 'L1']);
  expect(onOpen).toHaveBeenCalledOnce();
});

test('an error with no timer gets past other toasts with none', () => {
  const { toast, titles } = setUpStore({ limit: 1 });
  toast.loading('Loading');
  toast.error('Broken', { duration: 0 });
  expect(titles()).toEqual(['Broken']);
});

test('the backlog holds 1,000, then the oldest non-error closes for the limit', () => {
  const { toast } = setUpStore({ limit: 1 });
  const closed = [];
  const onClose = ({ title }, reason) => closed.push([title, reason]);
  toast('Showing', { onClose });
  toast.error('Oldest error', { onClose });
  for (let index = 0; index < 999; index++) toast(`Info ${index}`, { onClose });
  expect(closed).toEqual([]);
  toast('One too many', { onClose });
  expect(closed).toEqual([['Info 0', 'limit']]);
  expect(toast.getToasts()).toHaveLength(1001);
});

test('a backlog of errors alone is bounded too', () => {
  const { toast } = setUpStore();
  for (let index = 0; index < 1500; index++) toast.error(`Error ${index}`);
  expect(toast.getToasts()).toHaveLength(1004);
});

test('evict closes the oldest', () => {
  const { toast, titles } = setUpStore({ limit: 2, overflow: 'evict', historyLength: 5 });
  for (const title of 'ABC') toast(title);
  expect(titles()).toEqual(['B', 'C']);
  expect(toast.getHistory()).toMatchObject([{ title: 'A', closedBy: 'limit' }]);
});

test('expandedLimit shows more while hovered, and the extra ones go back to waiting', () => {
  const { toast, titles, attend } = setUpStore({ limit: 1, expandedLimit: 3 });
  for (const title of 'ABCD') toast(title);
  attend({ hovered: true });
  expect(titles()).toEqual(['A', 'B', 'C']);
  attend({ hovered: false });
  expect(titles()).toEqual(['A']);
  vi.advanceTimersByTime(4000);
  expect(titles()).toEqual(['B']);
});

test('clearWaitingQueue leaves what is showing, and dismissing all opens nothing on the way', () => {
  const { toast } = setUpStore({ limit: 1 });
  const onOpen = vi.fn();
  toast('A');
  toast('B', { onOpen });
  toast.clearWaitingQueue();
  expect(toast.getToasts()).toMatchObject([{ title: 'A' }]);
  toast('C', { onOpen });
  toast.dismiss();
  expect(onOpen).not.toHaveBeenCalled();
});

test('an anchored toast skips the queue, one at a time, and queues if it loses its anchor', () => {
  const { toast, titles } = setUpStore({ limit: 1 });
  const anchor = { x: 1, y: 1 };
  toast('Stacked');
  toast('First', { anchor });
  const id = toast('Second', { anchor });
  expect(titles()).toEqual(['Stacked', 'Second']);
  toast.update(id, { anchor: undefined });
  expect([titles(), toast.isActive(id)]).toEqual([['Stacked'], true]);
});
