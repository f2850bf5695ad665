import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { setUpStore } from '../../../../tests/support/fakeProvider.ts';
import { setHeights } from './screen.ts';

/** A provider with this much room. Each toast is as tall as its `data` says, once `measure` has looked. */
function setUpWindow(room, rules) {
  const view = setUpStore(rules);
  view.attend({ room });
  const onScreen = () => view.slots().filter(({ isLeaving }) => !isLeaving);
  function measure() {
    const unmeasured = onScreen().filter(({ slot }) => slot.entry.height === undefined);
    if (unmeasured.length === 0) return;
    setHeights(view.store.state, new Map(unmeasured.map(({ slot, toast }) => [slot.entry, toast.data])));
    measure();
  }
  return { ...view, measure, onScreen };
}

test('what does not fit waits, neither opened nor timed', () => {
  const { toast, titles, measure } = setUpWindow(250);
  const opened = [];
  for (const title of 'ABCD') toast(title, { data: 90, onOpen: () => opened.push(title) });
  measure();
  expect([titles(), opened]).toEqual([
    ['A', 'B'],
    ['A', 'B'],
  ]);
  vi.advanceTimersByTime(4000);
  measure();
  vi.advanceTimersByTime(3999);
  expect(titles()).toEqual(['C', 'D']);
});

test('a window that grows shows more, and one that is hidden stops the time', () => {
  const { toast, titles, measure, attend } = setUpWindow(100);
  for (const title of 'AB') toast(title, { data: 90 });
  measure();
  expect(titles()).toEqual(['A']);
  attend({ room: 0 });
  vi.advanceTimersByTime(60_000);
  attend({ room: 700 });
  expect(titles()).toEqual(['A', 'B']);
});

test('whatever comes and however the window changes, the stack fits and every timed toast gets its turn', () => {
  const step = fc.oneof(
    fc.record({
      type: fc.constantFrom('info', 'error', 'loading'),
      duration: fc.constantFrom(undefined, 0),
      height: fc.integer({ min: 40, max: 300 }),
      isClick: fc.boolean(),
    }),
    fc.record({ room: fc.integer({ min: 60, max: 700 }) }),
    fc.record({ wait: fc.constantFrom(500, 4000) }),
  );
  const run = (steps, overflow) => {
    const { toast, store, attend, measure, onScreen } = setUpWindow(250, { overflow });
    let room = 250;
    for (const each of steps) {
      if (each.isClick) store.answers.noteAction();
      if (each.type) toast[each.type]('Toast', { data: each.height, duration: each.duration });
      if (each.room) attend({ room: (room = each.room) });
      if (each.wait) vi.advanceTimersByTime(each.wait);
      measure();
      const backlog = store.containerOf().waiting.length > 0 ? 44 : 0;
      const taken = onScreen().reduce((sum, { toast }) => sum + toast.data + 12, backlog - 12);
      if (onScreen().length > 1) expect(taken).toBeLessThanOrEqual(room);
      expect(onScreen().length > 0).toBe(toast.getToasts().length > 0);
    }
    for (let rounds = 0; vi.getTimerCount() > 0 && rounds < 200; rounds++) {
      vi.runOnlyPendingTimers();
      measure();
    }
    expect(toast.getToasts().filter(({ type, duration }) => type !== 'loading' && duration !== 0)).toEqual(
      [],
    );
  };
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), fc.constantFrom('queue', 'evict'), run),
    {
      seed: 20261220,
      numRuns: 300,
    },
  );
});
