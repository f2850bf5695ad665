import { expect, onTestFinished, test, vi } from 'vitest';
import { announce } from './announce.ts';

test('on a server it does nothing', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  announce('Hello');
  expect(vi.getTimerCount()).toBe(0);
});
