import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { ConnectionStatus, setMotionPreference, useOnline } from 'cuelight';
import fc from 'fast-check';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { capture, hideTab, one } from '../../../tests/support/dom.ts';
import { announce } from '../announce/announce.ts';

vi.mock('../announce/announce.ts');

const MINUTE = 60_000;
const title = () => one('.cue-connection-title')?.textContent;
const times = () => [...(one('.cue-connection-times')?.children ?? [])].map((each) => each.textContent);
const spoken = () => announce.mock.calls.map(([text]) => text);
const press = (name) => act(async () => fireEvent.click(screen.getByRole('button', { name })));

/** In steps, since a timer is set by the render that follows the one before it. */
function wait(milliseconds) {
  for (let left = milliseconds; left > 0; left -= 100) act(() => vi.advanceTimersByTime(Math.min(left, 100)));
}

function setOnline(isOnline) {
  vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(isOnline);
  fireEvent(window, new Event(isOnline ? 'online' : 'offline'));
}

/** Renders it, and gives the function that changes some of its props. */
function mount(props = {}) {
  const { rerender } = render(<ConnectionStatus {...props} />, { wrapper: StrictMode });
  return (changes) => rerender(<ConnectionStatus {...Object.assign(props, changes)} />);
}

beforeEach(() => {
  vi.useFakeTimers();
  setMotionPreference('reduce');
  announce.mockClear();
});

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  vi.useRealTimers();
  document.documentElement.lang = '';
});

test('an outage shows after the delay, each change is spoken once, and nothing is left', () => {
  const set = mount({ status: 'reconnecting' });
  wait(1900);
  expect(title()).toBeUndefined();
  wait(100);
  expect(title()).toBe('Reconnecting…');
  set({ status: 'failed' });
  setOnline(false);
  set({ status: 'connected' });
  wait(5000);
  expect(title()).toBe('You are offline');
  setOnline(true);
  wait(1500);
  expect(title()).toBe('Back online');
  wait(3100);
  expect(spoken()).toEqual(['Reconnecting…', 'Connection lost', 'You are offline', 'Back online']);
  expect([document.body.innerHTML, vi.getTimerCount()]).toEqual(['<div></div>', 0]);
});

test('short drops show and say nothing, and no timer runs while it is healthy', () => {
  const set = mount({ updatedAt: Date.now() - 5 * MINUTE, retryAt: Date.now() + MINUTE });
  for (let drop = 0; drop < 3; drop++) {
    expect(vi.getTimerCount()).toBe(0);
    set({ status: 'reconnecting' });
    wait(1900);
    set({ status: 'connected' });
    expect(vi.getTimerCount()).toBe(0);
    wait(2000);
  }
  expect([title(), spoken()]).toEqual([undefined, []]);
});

test.each([
  ['reconnecting', 'connected', 'Reconnecting…'],
  ['failed', 'reconnecting', 'Connection lost'],
  ['offline', 'connected', 'You are offline'],
  ['offline', 'reconnecting', 'You are offline'],
])('flapping between %s and %s gives one steady notice', (bad, better, words) => {
  const pause = fc.integer({ min: 500, max: 1400 });
  const flaps = fc.array(fc.tuple(pause, pause), { minLength: 6, maxLength: 10 });
  fc.assert(
    fc.property(flaps, (pauses) => {
      cleanup();
      announce.mockClear();
      const set = mount({ status: better });
      const seen = [];
      for (const [down, up] of pauses) {
        if (bad === 'offline') setOnline(false);
        else set({ status: bad });
        wait(down);
        seen.push(one('.cue-connection'));
        setOnline(true);
        set({ status: better });
        wait(up);
        seen.push(one('.cue-connection'));
      }
      expect(new Set(seen.slice(seen.findIndex(Boolean))).size).toBe(1);
      expect([title(), spoken().slice(spoken().indexOf(words))]).toEqual([words, [words]]);
    }),
    { seed: 23, numRuns: 8 },
  );
});

test('a lesser problem shows once it has lasted, and one that has passed meanwhile never does', () => {
  const set = mount({ status: 'failed', delay: 0 });
  set({ status: 'reconnecting' });
  wait(1500);
  setOnline(false);
  setOnline(true);
  wait(300);
  set({ status: 'connected' });
  wait(1500);
  expect(spoken()).toEqual(['Connection lost', 'Reconnecting…', 'You are offline', 'Back online']);
});

test('once dismissed it stays away until the next outage', async () => {
  const set = mount({ status: 'reconnecting', delay: 0 });
  await press('Dismiss');
  for (const status of ['failed', 'connected', 'failed']) set({ status });
  set({ status: 'connected' });
  wait(1600);
  expect([title(), spoken()]).toEqual([undefined, ['Reconnecting…']]);
  set({ status: 'reconnecting' });
  expect(spoken()).toEqual(['Reconnecting…', 'Reconnecting…']);
});

describe('Retry', () => {
  test('is pending until its promise settles, and what comes of it shows at once', async () => {
    let finish;
    const onRetry = vi.fn(() => new Promise((resolve) => (finish = resolve)));
    const set = mount({ status: 'failed', delay: 0, onRetry });
    await press('Retry');
    await press('Retry');
    set({ status: 'reconnecting' });
    expect([title(), onRetry.mock.calls]).toEqual(['Reconnecting…', [[]]]);
    await act(async () => finish());
    expect(one('[aria-busy=true]')).toBeNull();
    set({ status: 'connected' });
    expect([title(), screen.queryByText('Retry')]).toEqual(['Back online', null]);
  });

  test('can be pressed again after it has failed', async () => {
    const warnings = capture('warn');
    const onRetry = vi.fn().mockRejectedValue(new Error('No route'));
    mount({ status: 'failed', delay: 0, onRetry });
    await press('Retry');
    await press('Retry');
    expect([title(), onRetry.mock.calls.length]).toEqual(['Connection lost', 2]);
    expect(warnings()).toContain('onRetry');
  });

  test('leaves alone a connection that has just come back', async () => {
    const onRetry = vi.fn();
    mount({ status: 'failed', delay: 0, onRetry })({ status: 'connected' });
    await press('Retry');
    expect([title(), onRetry.mock.calls]).toEqual(['Back online', []]);
  });
});

describe('the times', () => {
  test('tick, unspoken', () => {
    const updatedAt = new Date(Date.now() - 55_000);
    mount({ status: 'reconnecting', delay: 0, retryAt: Date.now() + 7500, updatedAt });
    expect(times()).toEqual(['Trying again in 8 s']);
    wait(5000);
    expect(times()).toEqual(['Trying again in 3 s', 'Last updated 1 minute ago']);
    wait(2500);
    expect(times()[0]).toBe('Trying again now');
    wait(MINUTE);
    expect([times(), spoken()]).toEqual([['Last updated 2 minutes ago'], ['Reconnecting…']]);
  });

  test.each([
    ['de', 'Zuletzt vor 3 Stunden'],
    ['not_a tag', expect.stringMatching(/^Zuletzt .*3/)],
  ])('take labels, and the language %s', (lang, updated) => {
    document.documentElement.lang = lang;
    const labels = {
      failed: 'Getrennt',
      dismiss: undefined,
      retryingIn: (seconds) => `In ${seconds} s`,
      lastUpdated: (ago) => `Zuletzt ${ago}`,
    };
    mount({
      status: 'failed',
      delay: 0,
      labels,
      retryAt: Date.now() + 8000,
      updatedAt: Date.now() - 200 * MINUTE,
    });
    expect([title(), spoken(), times()]).toEqual(['Getrennt', ['Getrennt'], ['In 8 s', updated]]);
    expect(one('.cue-close').getAttribute('aria-label')).toBe('Dismiss');
  });

  test('rest in a hidden tab, which catches up at once and speaks once', () => {
    const set = mount({ delay: 0, updatedAt: Date.now() });
    let showTab;
    act(() => void (showTab = hideTab()));
    for (const status of ['failed', 'connected', 'reconnecting']) {
      set({ status });
      wait(5000);
    }
    expect([vi.getTimerCount(), spoken()]).toEqual([0, []]);
    vi.setSystemTime(Date.now() + 60 * MINUTE);
    act(showTab);
    expect([times(), spoken()]).toEqual([['Last updated 1 hour ago'], ['Reconnecting…']]);
  });
});

test.each([
  [{ status: 'open' }, "Map your socket's state", undefined],
  [{ status: 'toString' }, "Map your socket's state", undefined],
  [{ retryAt: 8000 }, 'Date.now() + 8000', 'Connection lost'],
  [{ retryAt: new Date('soon') }, 'retryAt of ConnectionStatus is an invalid date', 'Connection lost'],
  [{ updatedAt: NaN }, 'updatedAt of ConnectionStatus is an invalid date', 'Connection lost'],
  [{ updatedAt: Infinity }, 'invalid date', 'Connection lost'],
  [{ delay: NaN }, 'Pass milliseconds', 'Connection lost'],
])('%o gets a warning and a plain view', (props, advice, words) => {
  const warnings = capture('warn');
  mount({ status: 'failed', ...props });
  wait(2000);
  expect([one('.cue-connection')?.textContent, warnings()]).toEqual([words, expect.stringContaining(advice)]);
});

test.each([true, false])('server HTML with inline=%s is taken over by an offline browser', async (inline) => {
  const errors = capture('error');
  const app = <ConnectionStatus status="failed" delay={0} updatedAt={Date.now() - MINUTE} inline={inline} />;
  setOnline(false);
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  expect(container.textContent).toBe(inline ? 'Connection lost' : '');
  const root = await act(async () => hydrateRoot(container, app));
  expect([title(), times(), errors()]).toEqual(['You are offline', ['Last updated 1 minute ago'], '']);
  act(() => root.unmount());
  container.remove();
});

test('useOnline follows the browser', () => {
  const { result } = renderHook(useOnline);
  expect(result.current).toBe(true);
  setOnline(false);
  expect(result.current).toBe(false);
});
