import { act, render } from '@testing-library/react';
import { toast, ToastProvider } from 'cuelight';
import { StrictMode, useEffect } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { recordAnnouncements } from '../../../test/announcements.ts';
import { all } from '../../../test/dom.ts';
import '../../../test/fakeClock.ts';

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
