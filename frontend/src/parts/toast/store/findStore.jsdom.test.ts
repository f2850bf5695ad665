import { afterEach, beforeEach, expect, test, vi } from 'vitest';

/** A part from a bundle of its own, which holds no store. */
async function loadPart() {
  vi.resetModules();
  return (await import('./findStore.ts')).showWhenToastsLoad;
}

async function loadToasts() {
  const { store } = await import('./sharedStore.ts');
  return () => store.getToasts().map(({ title }) => title);
}

beforeEach(() => {
  Reflect.deleteProperty(document, Symbol.for('cuelight.toastStores'));
  Reflect.deleteProperty(document, Symbol.for('cuelight.earlyToasts'));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test.each(['the same bundle', 'another bundle'])(
  'toasts wait, in their order, for a store that comes later in %s',
  async (where) => {
    const show = await loadPart();
    show('error', new Error('First'));
    show('success', 'Second');

    if (where === 'another bundle') vi.resetModules();
    const titles = await loadToasts();
    show('success', 'Third');
    expect(titles()).toEqual(['First', 'Second', 'Third']);

    vi.resetModules();
    await loadToasts();
    expect(titles()).toHaveLength(3);
  },
);

test('a store that was made before the document is found', async () => {
  const show = await loadPart();
  vi.stubGlobal('document', undefined);
  const titles = await loadToasts();
  vi.unstubAllGlobals();
  show('success', 'Saved');
  expect(titles()).toEqual(['Saved']);
});

test('development warns once if no code for toasts ever loads', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const show = await loadPart();
  show('success', 'First');
  show('success', 'Second');
  expect(warn).not.toHaveBeenCalled();
  vi.runAllTimers();
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Render <ToastProvider />'));
});

test("an app's spy on toast sees a part's toast", async () => {
  const show = await loadPart();
  const { toast } = await import('../api/toast.ts');
  const spy = vi.spyOn(toast, 'error');
  show('error', 'Not saved');
  expect([spy.mock.calls, toast.getToasts().length]).toEqual([[['Not saved']], 1]);
});
