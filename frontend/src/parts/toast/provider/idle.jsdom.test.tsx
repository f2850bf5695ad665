import { act, render, screen } from '@testing-library/react';
import { toast, ToastProvider } from 'cuelight';
import { expect, test, vi } from 'vitest';
import { advance } from '../../../../tests/support/fakeClock.ts';

// In steps, so that React commits between one timer and the next.
const pass = (ms) => Array.from({ length: ms / 50 }, () => advance(50));

test('with no toast showing there is no timer and no frame loop', () => {
  render(<ToastProvider showCountdown />);
  pass(100);
  expect(vi.getTimerCount()).toBe(0);
  act(() => void toast.success('Saved'));
  pass(100);
  expect([screen.getAllByText('Saved').length, vi.getTimerCount() > 0]).toEqual([1, true]);
  pass(4700);
  expect([document.querySelector('.cue-layer').textContent, vi.getTimerCount()]).toEqual(['', 0]);
});
