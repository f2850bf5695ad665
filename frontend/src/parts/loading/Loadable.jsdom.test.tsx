import { fireEvent, render, renderHook, screen } from '@testing-library/react';
import { Loadable, useDelayedLoading } from 'cuelight';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { advance } from '../../../tests/support/fakeClock.ts';

const start = (options) =>
  renderHook((loading) => useDelayedLoading(loading, options), { initialProps: true, wrapper: StrictMode });

test('a quick load shows no placeholder', () => {
  const { result, rerender } = start();
  advance(149);
  rerender(false);
  advance(1);
  expect([result.current, vi.getTimerCount()]).toEqual([false, 0]);
});

test('a placeholder that shows stays for its minimum, and no longer than a slow load', () => {
  const { result, rerender } = start();
  advance(150);
  rerender(false);
  advance(399);
  expect(result.current).toBe(true);
  advance(1);
  expect(result.current).toBe(false);

  rerender(true);
  advance(150);
  advance(5000);
  expect(result.current).toBe(true);
  rerender(false);
  expect(result.current).toBe(false);
});

test('zero turns each wait off', () => {
  const { result, rerender } = start({ delay: 0, minDuration: 0 });
  expect(result.current).toBe(true);
  rerender(false);
  expect(result.current).toBe(false);
});

test('Loadable goes from unseen room to placeholder to error to content', () => {
  const onRetry = vi.fn();
  const ui = (props) => (
    <Loadable loading={false} fallback="Placeholder" onRetry={onRetry} {...props}>
      Content
    </Loadable>
  );
  const { container, rerender } = render(ui({ loading: true }));
  const state = () => [
    container.firstChild.dataset.state,
    container.firstChild.getAttribute('aria-busy'),
    container.textContent,
  ];
  expect(state()).toEqual(['waiting', 'true', 'Placeholder']);
  advance(150);
  rerender(ui({ error: new Error('No disk') }));
  expect(state()).toEqual(['loading', 'true', 'Placeholder']);
  advance(400);
  expect(screen.getByRole('alert').textContent).toBe('No diskTry again');
  fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
  expect(onRetry).toHaveBeenCalledExactlyOnceWith();
  rerender(ui({ loading: true }));
  rerender(ui());
  expect([state(), document.activeElement]).toEqual([['ready', 'false', 'Content'], container.firstChild]);
});
