import { act, render } from '@testing-library/react';
import { toast, ToastProvider } from 'cuelight';
import { expect, test, vi } from 'vitest';
import { advance } from '../../../../tests/support/fakeClock.ts';

const download = vi.hoisted(() => {
  const gate = {};
  gate.done = new Promise((resolve) => (gate.finish = resolve));
  return gate;
});
vi.mock('./followAnchor.ts', (importOriginal) => download.done.then(importOriginal));

test("an anchored toast's time does not run until its positioning code has come", async () => {
  render(<ToastProvider />);
  const id = toast('Copied', { anchor: document.body, duration: 2000 });
  for (let step = 0; step < 120; step++) advance(50);
  expect(toast.isActive(id)).toBe(true);

  download.finish();
  await act(() =>
    vi.waitUntil(() => document.querySelector('[data-side]'), { timeout: 10_000, interval: 1 }),
  );
  advance(2000);
  expect(toast.isActive(id)).toBe(false);
});
