import { act, render, screen } from '@testing-library/react';
import { toast, ToastProvider } from 'cuelight';
import { StrictMode, useEffect } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { recordAnnouncements } from '../../../../tests/support/announcements.ts';
import { all } from '../../../../tests/support/dom.ts';
import '../../../../tests/support/fakeClock.ts';

const FEED = { group: 'feed' };

/** In steps, so that React commits between one timer and the next. */
async function pass(ms) {
  for (let done = 0; done < ms; done += 50) await act(() => vi.advanceTimersByTimeAsync(50));
}

afterEach(() => toast.dismiss());

test('a group is heard at most once in five seconds, its newest last, and holds up no other toast', async () => {
  render(<ToastProvider />);
  const said = recordAnnouncements();
  for (let count = 1; count <= 9; count++) {
    toast.info(`Person ${count}`, FEED);
    if (count === 3) toast.success('Saved');
    await pass(700);
  }
  await pass(8000);
  expect(said).toEqual([
    'polite: Information: Person 1',
    'polite: Success: Saved',
    'polite: Information: Person 8',
    'polite: Information: Person 9',
  ]);
});

test('the five seconds outlast its toast, and an error that came and went in them is still heard', async () => {
  render(<ToastProvider duration={500} />);
  const said = recordAnnouncements();
  for (const type of ['info', 'error', 'info']) {
    toast[type](type, FEED);
    await pass(1500);
  }
  expect(said).toEqual(['polite: Information: info']);
  await pass(1000);
  expect(said).toEqual(['polite: Information: info', 'assertive: Error: error']);
});

test('the live regions do not fill up while toasts keep coming', async () => {
  render(<ToastProvider overflow="evict" />);
  for (let count = 0; count < 12; count++) {
    toast('Again');
    await pass(1000);
  }
  expect(all('[aria-live=polite] > p').length).toBeLessThanOrEqual(2);
});

test('toasts that come together are one node, in their order, a moment after the errors among them', async () => {
  render(<ToastProvider />);
  const nodes = () => all('.cue-layer > [aria-live] > *').map((node) => node.textContent);
  toast('One');
  toast.error('Two');
  toast('Three!');
  await pass(200);
  expect(nodes()).toEqual(['Error: Two']);
  toast('Four');
  await pass(400);
  expect(nodes()).toEqual(['Notification: One. Notification: Three! Notification: Four', 'Error: Two']);
});

test.each([
  [{}, ['polite: Press Alt+T to reach it']],
  [{ hotkey: ['ctrlKey', 'shiftKey', 'Digit1'] }, ['polite: Press Ctrl+Shift+1 to reach it']],
  [{ hotkey: ['F8'], labels: { hotkey: (keys) => `Pulsa ${keys}` } }, ['polite: Pulsa F8']],
  [{ hotkey: [] }, []],
])('with %j, toasts with something to press say how to reach it, once', async (props, hint) => {
  render(<ToastProvider {...props} />);
  const said = recordAnnouncements();
  toast('Plain');
  await pass(200);
  toast('Deleted', { action: { label: 'Undo', onClick() {} } });
  toast(<a href="/report">Report</a>);
  await pass(200);
  const lines = ['Plain', 'Deleted Undo', 'Report'].map((text) => `polite: Notification: ${text}`);
  expect(said).toEqual([...lines, ...hint]);
});

test('a toast is described by its words, a custom one too', async () => {
  render(<ToastProvider />);
  toast.info('Door open', { description: 'Since noon' });
  toast.custom(() => <p>Made by hand</p>);
  await pass(200);
  expect(screen.getByRole('group', { description: 'Door open Since noon' }).dataset.type).toBe('info');
  expect(screen.getByRole('group', { name: 'Notification' }).ariaDescription).toBe('Made by hand');
});

test("the region is inert while it is empty, and an app's test can still find it", async () => {
  render(<ToastProvider />);
  await pass(50);
  const region = screen.getByRole('region', { name: 'Notifications' });
  const states = [region.hasAttribute('inert')];
  for (const change of [() => toast('Hello'), () => toast.dismiss()]) {
    change();
    await pass(500);
    states.push(region.hasAttribute('inert'));
  }
  expect(states).toEqual([true, false, true]);
});

test("StrictMode's second run of an effect adds nothing to a group", () => {
  function Feed() {
    useEffect(() => {
      toast('A', FEED);
      toast('B', FEED);
    }, []);
  }
  render(<Feed />, { wrapper: StrictMode });
  expect(toast.getToasts()).toMatchObject([{ title: 'B', count: 2 }]);
});
