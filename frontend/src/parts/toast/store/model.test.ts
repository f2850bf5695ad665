import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { setUpStore } from '../../../../tests/support/fakeProvider.ts';

const CALLBACKS = ['onOpen', 'onDismiss', 'onAutoClose', 'onClose', 'onRemove'];
const id = fc.constantFrom('a', 'b', 'c', 'd', 'e');
const type = fc.constantFrom('success', 'error', 'loading', 'info');
const step = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const show = step('show', {
  id,
  type,
  extras: fc.record(
    {
      action: fc.constant({ label: 'Go' }),
      icon: fc.constant('!'),
      duration: fc.constantFrom(0, 700),
      delay: fc.constant(300),
      anchor: fc.constant({ x: 0, y: 0 }),
    },
    { requiredKeys: [] },
  ),
});
const steps = fc.array(
  fc.oneof(
    { arbitrary: show, weight: 5 },
    { arbitrary: step('update', { id, type }), weight: 2 },
    { arbitrary: step('dismiss', { id }), weight: 2 },
    { arbitrary: step('wait', { ms: fc.constantFrom(100, 700, 2000) }), weight: 2 },
    step('hover', { hovered: fc.boolean() }),
    step('endExits'),
    step('click'),
    step('remount'),
    step('dismissAll'),
  ),
  { maxLength: 60, size: 'max' },
);
const rules = fc.record({
  limit: fc.integer({ min: 1, max: 3 }),
  expandedLimit: fc.constantFrom(0, 4),
  overflow: fc.constantFrom('queue', 'evict'),
  duration: fc.constant(1000),
});

const hasTimer = ({ type, duration }) => type !== 'loading' && duration !== 0;

function run(steps, rules) {
  let view = setUpStore(rules);
  const { toast, store } = view;
  /** The model: what each live id should hold, and the callbacks that each toast's life has seen. */
  const model = new Map();
  const lives = [];
  let hovered = false;
  let serial = 0;

  function begin(id) {
    const log = [];
    const life = { log };
    lives.push(life);
    life.callbacks = Object.fromEntries(
      CALLBACKS.map((name) => [
        name,
        (closing, reason) => {
          log.push(name);
          if (name !== 'onClose' || reason === 'manual') return;
          // Only the store may end a toast early, and only for a reason that applies.
          life.unjust =
            reason === 'auto' ? hovered || !hasTimer(closing) : rules.overflow !== 'evict' && !closing.anchor;
          model.delete(id);
        },
      ]),
    );
    return life;
  }

  const actions = {
    show({ id, type, extras }) {
      const life = model.get(id)?.life ?? begin(id);
      const title = `Title ${++serial}`;
      model.set(id, { life, content: { id, type, title, action: extras.action, icon: extras.icon } });
      toast[type](title, { id, ...extras, ...life.callbacks });
    },
    update({ id, type }) {
      const title = `Title ${++serial}`;
      if (model.has(id)) Object.assign(model.get(id).content, { type, title });
      toast.update(id, { type, title });
    },
    dismiss({ id }) {
      model.delete(id);
      toast.dismiss(id);
    },
    dismissAll() {
      model.clear();
      toast.dismiss();
    },
    wait: ({ ms }) => vi.advanceTimersByTime(ms),
    hover: (step) => view.attend({ hovered: (hovered = step.hovered) }),
    click: () => store.answers.noteAction(),
    endExits: () => view.endExits(),
    remount() {
      view.unmount();
      hovered = false;
      view = setUpStore(rules, store);
    },
  };

  for (const step of steps) {
    actions[step.kind](step);
    const live = toast
      .getToasts()
      .map(({ id, type, title, action, icon }) => ({ id, type, title, action, icon }));
    expect(live).toEqual([...model.values()].map(({ content }) => content));

    const showing = view.slots().flatMap(({ toast, isLeaving }) => (isLeaving ? [] : [toast]));
    const stacked = showing.filter(({ anchor }) => !anchor);
    const waiting = store.containerOf().waiting.map((entry) => entry.toast);
    const limit = (hovered && rules.expandedLimit) || rules.limit;
    expect(new Set(showing.map(({ id }) => id)).size).toBe(showing.length);
    expect(toast.getToasts()).toEqual(expect.arrayContaining(showing));
    expect(showing.length - stacked.length).toBeLessThanOrEqual(1);
    expect(stacked.length).toBe(Math.min(limit, stacked.length + waiting.length));
    const hasAnswer = store.containerOf().stacked.some(({ isAnswer }) => isAnswer);
    if (waiting.some(hasTimer) && !hasAnswer) expect(stacked.some(hasTimer)).toBe(true);
  }

  // Left alone, every timed toast gets its turn and goes.
  actions.hover({ hovered: false });
  vi.runAllTimers();
  expect(toast.getToasts().filter(hasTimer)).toEqual([]);

  actions.dismissAll();
  view.endExits();
  for (const { log, unjust } of lives) {
    expect(log.join(' ')).toMatch(/^(onOpen )?(onDismiss|onAutoClose) onClose onRemove$/);
    expect(unjust).toBeFalsy();
  }
  expect([view.slots(), vi.getTimerCount()]).toEqual([[], 0]);
}

test('any order of show, update, dismiss and reuse matches the model, with each callback at most once and onClose always', () => {
  fc.assert(fc.property(steps, rules, run), { seed: 20261220, numRuns: 600 });
});
