import { describe, expect, test, vi } from 'vitest';
import { capture } from '../../../../tests/support/dom.ts';
import { setUpStore } from '../../../../tests/support/fakeProvider.ts';
import { createToastApi } from '../api/createToastApi.ts';
import { toast as sharedToast } from '../api/toast.ts';
import { createToastStore } from './createToastStore.ts';
import { screen } from './screen.ts';
import { takeSnapshot } from './snapshot.ts';

const advance = (ms) => vi.advanceTimersByTime(ms);

describe('timers', () => {
  test.each([
    ['success', 4000],
    ['warning', 4000],
    ['info', 4000],
    ['message', 4000],
    ['error', 8000],
  ])('%s stays for %i ms', (type, ms) => {
    const { toast } = setUpStore();
    const id = toast[type]('Hello');
    advance(ms - 1);
    expect(toast.isActive(id)).toBe(true);
    advance(1);
    expect(toast.isActive(id)).toBe(false);
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([{ duration: 0 }, { duration: -1 }, { duration: Infinity }, { timeout: 0 }, { progress: 0.5 }])(
    '%o has no timer',
    (options) => {
      const { toast, titles } = setUpStore();
      toast('Stays', options);
      expect([titles(), vi.getTimerCount()]).toEqual([['Stays'], 0]);
    },
  );

  test('an enormous duration stays, NaN gets the default, and both are named in a warning', () => {
    const warnings = capture('warn');
    const { toast, titles } = setUpStore();
    toast('Enormous', { duration: 1e12 });
    toast('NaN', { duration: NaN });
    advance(3999);
    expect(titles()).toEqual(['Enormous', 'NaN']);
    advance(1);
    expect(titles()).toEqual(['Enormous']);
    expect(warnings()).toMatch(/"duration" is 1000000000000[^]*"duration" is NaN/);
  });

  test.each([
    ['hovered', {}, true],
    ['hovered', { pauseOnHover: false }, false],
    ['blurred', {}, true],
    ['blurred', { pauseOnFocusLoss: false }, false],
    ['keyboard', { pauseOnHover: false }, true],
    ['hidden', { pauseOnFocusLoss: false }, true],
    ['focused', {}, false],
  ])('%s with %o pauses: %s', (state, options, pauses) => {
    const { toast, attend } = setUpStore();
    const id = toast('Hello', options);
    advance(3000);
    attend({ [state]: true });
    advance(60_000);
    attend({ [state]: false });
    advance(999);
    expect(toast.isActive(id)).toBe(pauses);
    advance(1);
    expect(toast.isActive(id)).toBe(false);
  });

  test('a toast whose time ran out before it was drawn gets its whole time', () => {
    const store = createToastStore();
    const provider = { containerId: '', screen, rules: { limit: 4, duration: 4000, defaults: {} } };
    store.addProvider(provider);
    store.show({ id: 1, title: 'Late' });
    advance(10_000);
    expect(takeSnapshot(store.state, provider).slots).toHaveLength(1);
    advance(3999);
    expect(store.getToasts()).toHaveLength(1);
    advance(1);
    expect(store.getToasts()).toHaveLength(0);
  });

  test('delay waits, and dismissing in that time cancels it', () => {
    const { toast, titles } = setUpStore({ historyLength: 5 });
    const onOpen = vi.fn();
    toast('Later', { delay: 500 });
    toast.dismiss(toast('Never', { delay: 500, onOpen }));
    advance(499);
    expect(titles()).toEqual([]);
    advance(1);
    expect([titles(), onOpen.mock.calls, toast.getHistory()]).toEqual([['Later'], [], []]);
  });

  test('done fills the bar, then closes', () => {
    const { toast } = setUpStore();
    const onClose = vi.fn();
    toast.done(toast.loading('Uploading', { progress: 0.3, onClose }));
    expect(toast.getToasts()[0].progress).toBe(1);
    advance(500);
    expect(onClose).toHaveBeenCalledExactlyOnceWith(expect.anything(), 'auto');
  });
});

describe('ids', () => {
  test('showing a live id replaces its content and restarts its timer, in the same place', () => {
    const { toast } = setUpStore();
    toast.error('Old', {
      id: 0,
      action: { label: 'Retry' },
      icon: '!',
      description: 'Why',
      position: 'top-left',
    });
    advance(3000);
    toast.success('New', { id: 0 });
    advance(3999);
    expect(toast.getToasts()).toEqual([
      { id: 0, title: 'New', type: 'success', position: 'top-left', count: 1, createdAt: expect.any(Number) },
    ]);
  });

  test('update merges and keeps the timer, restarts it on a new type, and ignores a closed toast', () => {
    const { toast } = setUpStore();
    const id = toast.info('One', { description: 'Kept', icon: '!' });
    advance(3000);
    toast.update(id, { title: 'Two', icon: undefined });
    expect(toast.getToasts()[0]).toEqual(
      expect.objectContaining({ title: 'Two', description: 'Kept', type: 'info' }),
    );
    expect(toast.getToasts()[0]).not.toHaveProperty('icon');
    advance(1000);
    toast.update(id, { title: 'Three' });
    expect(toast.getToasts()).toEqual([]);

    const other = toast.info('One');
    advance(3000);
    toast.update(other, { type: 'success' });
    advance(3999);
    expect(toast.isActive(other)).toBe(true);
  });

  test("an app's numeric id never collides with a generated one", () => {
    const { toast, titles } = setUpStore();
    toast('Generated');
    toast('Mine', { id: 1 });
    expect(titles()).toEqual(['Generated', 'Mine']);
  });

  test('deduplicate gives the same id, a count and a fresh timer, for the same type and title only', () => {
    const { toast } = setUpStore({ defaults: { deduplicate: true } });
    const id = toast.info('Same');
    advance(3000);
    expect(toast.info('Same')).toBe(id);
    toast.warning('Same');
    toast.info('Same', { deduplicate: false });
    advance(3999);
    expect(toast.getToasts().map(({ count }) => count)).toEqual([2, 1, 1]);
  });
});

describe('callbacks', () => {
  const logging = (log) =>
    Object.fromEntries(
      ['onOpen', 'onDismiss', 'onAutoClose', 'onClose', 'onRemove'].map((name) => [
        name,
        (_, reason) => log.push(reason ? `${name} ${reason}` : name),
      ]),
    );

  test('come in order, and onRemove waits for the exit', () => {
    const { toast, endExits } = setUpStore();
    const [timed, closed] = [[], []];
    toast('Timed', logging(timed));
    toast.close(toast('Closed', logging(closed)));
    advance(4000);
    expect(timed).toEqual(['onOpen', 'onAutoClose', 'onClose auto']);
    endExits();
    expect(timed.at(-1)).toBe('onRemove');
    expect(closed).toEqual(['onOpen', 'onDismiss', 'onClose manual', 'onRemove']);
  });

  test('one that throws or rejects stops nothing, and one may show its own id again', async () => {
    const warnings = capture('warn');
    const { toast, titles } = setUpStore();
    toast('First', {
      id: 'a',
      onOpen: async () => Promise.reject(new Error('Late')),
      onDismiss: () => {
        throw new Error('Now');
      },
      onClose: () => toast('Second', { id: 'a' }),
    });
    toast.dismiss();
    await vi.advanceTimersByTimeAsync(0);
    expect(titles()).toEqual(['Second']);
    expect(warnings().match(/callback threw/g)).toHaveLength(2);
  });

  test('onChange reports changes of the live toasts alone, until unsubscribed', () => {
    const { toast, attend } = setUpStore();
    const seen = [];
    const stop = toast.onChange((toasts) => seen.push(toasts.map(({ title }) => title)));
    const id = toast('A');
    attend({ hovered: true });
    toast.update(id, { title: 'B' });
    toast.dismiss(id);
    stop();
    toast('C');
    expect(seen).toEqual([['A'], ['B'], []]);
  });
});

describe('providers', () => {
  test('each shows its own toasts, and dismiss can pick one', () => {
    const { toast, store, titles } = setUpStore();
    const side = setUpStore({}, store, 'side');
    toast('Main');
    toast('Side', { containerId: 'side' });
    toast('Sonner style', { toasterId: 'side' });
    expect([titles(), side.titles()]).toEqual([['Main'], ['Side', 'Sonner style']]);
    toast.dismiss({ containerId: 'side' });
    expect([titles(), side.titles()]).toEqual([['Main'], []]);
    toast.dismiss(new Event('click'));
    expect(titles()).toEqual([]);
  });

  test('with none, a toast waits and a warning names the fix', () => {
    const warnings = capture('warn');
    const store = createToastStore();
    createToastApi(store, () => {})('Early', { containerId: 'side' });
    advance(60_000);
    expect(warnings()).toContain('<ToastProvider containerId="side" />');
    expect(setUpStore({}, store, 'side').titles()).toEqual(['Early']);
  });

  test('on a server nothing is kept', async () => {
    expect(sharedToast.success('Secret')).toEqual(expect.any(String));
    await expect(sharedToast.promise(Promise.resolve(1), { loading: 'A', success: 'B' })).resolves.toBe(1);
    expect([sharedToast.getToasts(), vi.getTimerCount()]).toEqual([[], 0]);
  });
});

test('history keeps the last entries, and is off by default', () => {
  const { toast } = setUpStore({ historyLength: 2 });
  vi.setSystemTime(1000);
  for (const id of [1, 2]) toast.dismiss(toast(`Toast ${id}`, { id }));
  toast.success('Toast 3', { id: 3 });
  advance(4000);
  expect(toast.getHistory()).toEqual([
    { id: 2, title: 'Toast 2', type: 'default', createdAt: 1000, closedAt: 1000, closedBy: 'manual' },
    { id: 3, title: 'Toast 3', type: 'success', createdAt: 1000, closedAt: 5000, closedBy: 'auto' },
  ]);
  toast.clearHistory();
  expect(toast.getHistory()).toEqual([]);

  const off = setUpStore().toast;
  off.dismiss(off('Forgotten'));
  expect(off.getHistory()).toEqual([]);
});
