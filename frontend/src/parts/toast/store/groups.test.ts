import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { capture } from '../../../../tests/support/dom.ts';
import { setUpStore } from '../../../../tests/support/fakeProvider.ts';

const FEED = { group: 'feed' };
const pass = (ms) => vi.advanceTimersByTime(ms);
const summary = (toast) => toast.getToasts().map(({ title, count }) => `${title} ×${count}`);
const history = (toast) => toast.getHistory().map(({ title }) => title);

test('a group is one toast that shows the newest at once, counts, and restarts its timer', () => {
  const { toast, titles } = setUpStore();
  const ids = new Set();
  for (let index = 1; index <= 40; index++) {
    pass(500);
    ids.add(toast.warning(`Person ${index}`, { ...FEED, duration: 5000 }));
    expect(titles()).toEqual([`Person ${index}`]);
  }
  pass(4999);
  expect([summary(toast), ids.size]).toEqual([['Person 40 ×40'], 1]);
  pass(1);
  toast('Later', FEED);
  expect(summary(toast)).toEqual(['Later ×1']);
});

test('each name and each container has a group of its own, which deduplicate does not cross', () => {
  const { toast } = setUpStore({ defaults: { deduplicate: true } });
  for (const options of [{}, FEED, { group: 'other' }, { ...FEED, containerId: 'side' }, FEED])
    toast('A', options);
  expect(summary(toast)).toEqual(['A ×1', 'A ×2', 'A ×1', 'A ×1']);
});

test('the newest brings its own content, and the history keeps each with its own time', () => {
  const { toast } = setUpStore({ historyLength: 9 });
  const start = Date.now();
  toast.info('A', { ...FEED, description: 'Why', action: { label: 'Open' } });
  pass(100);
  toast.success('B', FEED);
  expect(toast.getToasts()[0]).not.toHaveProperty('action');
  pass(4000);
  expect(toast.getHistory()).toMatchObject([
    { title: 'A', type: 'info', description: 'Why', createdAt: start, closedBy: 'limit' },
    { title: 'B', type: 'success', description: undefined, createdAt: start + 100, closedBy: 'auto' },
  ]);
});

describe('an error', () => {
  test('stays for two seconds, is counted on, and then gives way to the newest', () => {
    const { toast } = setUpStore();
    toast.error('Offline', FEED);
    toast.info('A', FEED);
    pass(1999);
    toast.warning('B', FEED);
    expect(summary(toast)).toEqual(['Offline ×3']);
    pass(1);
    expect(summary(toast)).toEqual(['B ×3']);
  });

  test('gives way at once after that, and to another error at any time', () => {
    const { toast, titles } = setUpStore();
    toast.error('First', FEED);
    toast.info('Older than the second', FEED);
    pass(1500);
    toast.error('Second', FEED);
    pass(2000);
    expect(titles()).toEqual(['Second']);
    toast.info('A', FEED);
    expect(titles()).toEqual(['A']);
  });

  test('counts no time in the queue or in a hidden tab', () => {
    const { toast, titles, attend } = setUpStore({ limit: 1 });
    toast('In front');
    toast.error('Offline', FEED);
    pass(3000);
    toast.info('A', FEED);
    pass(2000);
    attend({ hidden: true });
    pass(60_000);
    attend({ hidden: false });
    pass(999);
    expect(titles()).toEqual(['Offline']);
    pass(1);
    expect(titles()).toEqual(['A']);
  });

  test('with a shorter duration does not take the newest with it', () => {
    const { toast, titles } = setUpStore();
    toast.error('Brief', { ...FEED, duration: 500 });
    toast.info('A', FEED);
    pass(500);
    expect(titles()).toEqual(['A']);
  });
});

test('a busy group lends its place, so the queue behind it moves', () => {
  const { toast, store, titles } = setUpStore({ limit: 1 });
  store.answers.noteAction();
  toast('Feed', FEED);
  toast.error('Broken');
  const seen = [];
  for (let step = 0; step < 40; step++) {
    pass(500);
    toast('Feed', FEED);
    if (seen.at(-1) !== titles()[0]) seen.push(titles()[0]);
  }
  expect([seen, summary(toast)]).toEqual([['Feed', 'Broken', 'Feed'], ['Feed ×41']]);
});

test("an undo is never folded, and a promise's result is", async () => {
  const { toast } = setUpStore();
  const onCommit = vi.fn();
  toast('A', FEED);
  toast.undoable('Deleted', { ...FEED, onCommit });
  const saving = toast.promise(Promise.resolve(), { ...FEED, loading: 'Saving', success: 'Saved' });
  expect(summary(toast)).toEqual(['A ×1', 'Deleted ×1', 'Saving ×1']);
  await saving;
  expect([summary(toast), onCommit.mock.calls]).toEqual([['Saved ×2', 'Deleted ×1'], []]);
});

test('an update moves a toast out of its group, or into one', () => {
  const { toast } = setUpStore();
  toast.update(toast('A', FEED), { group: 'other' });
  toast('B', FEED);
  toast('C', { group: 'other' });
  expect(summary(toast)).toEqual(['C ×2', 'B ×1']);
});

test('in any order of events a group is one toast, each toast reaches the history once, and nothing is left', () => {
  capture('warn');
  const step = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.record({
        type: fc.constantFrom('error', 'info'),
        group: fc.constantFrom('a', 'b', undefined),
      }),
    },
    fc.record({ ms: fc.constantFrom(100, 1900, 5000) }),
    fc.record({ attention: fc.record({ hidden: fc.boolean(), hovered: fc.boolean() }) }),
    fc.constantFrom({ dismisses: true }, { clicks: true }),
  );

  function run(steps, limit, overflow) {
    const { toast, store, attend } = setUpStore({ limit, overflow, historyLength: 100 });
    const fired = [];
    for (const { type, group, ms, attention, dismisses, clicks } of steps) {
      if (type) toast[type](fired.push(fired.length + 1), { group });
      if (ms) pass(ms);
      if (attention) attend(attention);
      if (dismisses) toast.dismiss(toast.getToasts()[0]);
      if (clicks) store.answers.noteAction();
      const groups = toast.getToasts().flatMap((each) => each.group ?? []);
      expect(new Set(groups).size).toBe(groups.length);
    }
    attend({ hidden: false, hovered: false });
    vi.runAllTimers();
    expect(history(toast).sort((a, b) => a - b)).toEqual(fired);
    expect([toast.getToasts(), store.containerOf().groups.size]).toEqual([[], 0]);
  }

  const steps = fc.array(step, { maxLength: 60, size: 'max' });
  const property = fc.property(steps, fc.integer({ min: 1, max: 3 }), fc.constantFrom('queue', 'evict'), run);
  fc.assert(property, { seed: 20261224, numRuns: 300 });
});

describe('in development', () => {
  function feed(rules, options, { everyMs = 500, atOnce = 1 } = {}) {
    const warnings = capture('warn');
    const { toast } = setUpStore({ duration: 5000, ...rules });
    for (let step = 0; step < 40; step++) {
      for (let index = 0; index < atOnce; index++) toast.warning('Person', options);
      pass(everyMs);
    }
    return warnings();
  }

  test('a backlog that keeps growing gets one warning that names both ways out', () => {
    expect(feed()).toMatch(/^[^\n]*group[^\n]*overflow="evict"[^\n]*$/);
  });

  test.each([
    ['a group', {}, FEED],
    ['evicting', { overflow: 'evict' }],
    ['bursts that drain', {}, {}, { everyMs: 30_000, atOnce: 20 }],
  ])('%s gets none', (_, ...given) => {
    expect(feed(...given)).toBe('');
  });

  test('a group that is no name gets one', () => {
    expect(feed({}, { group: true })).toContain('"group" is true. Pass a name');
  });
});
