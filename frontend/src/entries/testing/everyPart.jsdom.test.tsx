import { act, cleanup } from '@testing-library/react';
import { toast } from 'cuelight';
import { withToasts } from 'cuelight/http';
import { resetFeedback, setInstant, toastLog } from 'cuelight/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { capture } from '../../../tests/support/dom.ts';
import '../../../tests/support/fakeClock.ts';
import { startBusyApp } from './busyApp.fixture.tsx';

afterEach(() => {
  vi.unstubAllEnvs();
  resetFeedback();
  setInstant(false);
});

test.each([
  ['before', false],
  ['after', false],
  ['before', true],
  ['after', true],
])(
  'a reset %s the unmount leaves nothing of any part to the next test (instant: %s)',
  async (when, isInstant) => {
    setInstant(isInstant);
    const errors = capture('error');
    const callback = vi.fn();
    const app = await startBusyApp(callback);
    await act(() => vi.advanceTimersByTimeAsync(150));
    callback.mockClear();

    if (when === 'after') cleanup();
    resetFeedback();
    cleanup();
    app.settle();
    await vi.advanceTimersByTimeAsync(60_000);

    expect([toastLog(), toast.getToasts(), callback.mock.calls, errors()]).toEqual([[], [], [], '']);
    expect(document.body.outerHTML).toMatch(/^<body( style="")?><\/body>$/);
    expect(vi.getTimerCount()).toBe(0);
  },
);

test('an instant bridge reads a reply within the act, and still gives way to the part above it', async () => {
  setInstant(true);
  const api = withToasts(async () => Response.json({ message: 'Name taken.' }, { status: 409 }));
  async function save() {
    const response = await api('/cameras');
    throw new Error((await response.json()).message);
  }
  await act(() => api('/cameras'));
  expect(toastLog()).toEqual([{ type: 'error', title: 'Name taken.' }]);
  resetFeedback();
  await act(() => toast.promise(save(), { error: 'Not saved' }).catch(() => {}));
  expect(toastLog()).toEqual([{ type: 'error', title: 'Not saved' }]);
});

test('the entry reaches a copy of the library that was loaded apart from it', async () => {
  vi.resetModules();
  const app = await import('cuelight');
  expect(app.toast).not.toBe(toast);
  setInstant(true);
  act(() => {
    app.toast('Elsewhere');
    void app.confirmDialog('Sure?');
  });
  const read = () => [
    toastLog().length,
    app.toast.getToasts().length,
    document.querySelectorAll('dialog').length,
  ];
  expect(read()).toEqual([1, 1, 1]);
  resetFeedback();
  expect(read()).toEqual([0, 0, 0]);
});

test.each([resetFeedback, toastLog, () => setInstant(true)])('a production build is refused', (call) => {
  vi.stubEnv('NODE_ENV', 'production');
  expect(call).toThrow('NODE_ENV=test');
});
