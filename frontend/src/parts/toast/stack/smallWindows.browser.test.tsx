import { toast } from 'cuelight';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { all, one, rect, sampleUntil, settled } from '../../../../tests/support/dom.ts';
import {
  card,
  cards,
  mount,
  recordAnnouncements,
  shown,
  STAYS,
  titles,
} from '../../../../tests/support/toasts.tsx';

const fireErrors = (options) =>
  [1, 2, 3, 4].map((number) =>
    toast.error(`Camera ${number} is offline`, {
      duration: 600_000,
      description: 'Check its cable and its power.',
      action: { label: 'Retry' },
      ...options,
    }),
  );

const parts = () => [...cards(), ...all('.cue-backlog')].map(rect);
const isInWindow = ({ left, top, right, bottom }) =>
  left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;

test('on a phone a stack takes at most 40%, and the rest wait unseen, unheard and unopened', async () => {
  await page.viewport(375, 667);
  await mount();
  await settled();
  const said = recordAnnouncements();
  const opened = [];
  const ids = fireErrors({ onOpen: ({ title }) => opened.push(title) });
  const seen = await sampleUntil(() => one('.cue-backlog') && cards().length > 1, titles);
  await settled();
  const heard = () => said.filter((line) => !line.includes('Alt+T'));
  await expect.poll(() => heard().length).toBeGreaterThan(1);
  expect(innerHeight - Math.min(...parts().map(({ top }) => top))).toBeLessThanOrEqual(667 * 0.4);
  expect([new Set(seen.flat()).size, heard().length, opened.length, toast.getToasts().length]).toEqual([
    2, 2, 2, 4,
  ]);

  toast.dismiss(ids[0]);
  await shown('Camera 3');
  expect(innerHeight - Math.min(...parts().map(({ top }) => top))).toBeLessThanOrEqual(667 * 0.4);
});

test('a limit that the app chose lifts the 40%', async () => {
  await page.viewport(375, 667);
  await mount({ visibleToasts: 4 });
  fireErrors();
  await expect.poll(() => cards().length).toBe(4);
});

test.each([
  [667, 320, {}],
  [667, 320, { visibleToasts: 9, position: 'top-center', offset: '3rem' }],
  [320, 180, {}],
])('at %i×%i with %o nothing is cut off, and nothing is lost', async (width, height, props) => {
  await page.viewport(width, height);
  await mount(props);
  fireErrors();
  await expect.poll(() => one('.cue-backlog')).not.toBeNull();
  await shown('Camera 1');
  expect([parts().every(isInWindow), toast.getToasts().length]).toEqual([true, 4]);
  expect(rect(card('Camera 1').querySelector('button')).bottom).toBeLessThanOrEqual(
    rect(card('Camera 1')).bottom,
  );
});

test('a window that shrinks sends toasts back to the queue, and one that grows brings them out', async () => {
  await mount();
  fireErrors();
  await shown('Camera 4');
  await page.viewport(1024, 220);
  await expect.poll(titles).toEqual(['Camera 1 is offline']);
  await page.viewport(1024, 768);
  await expect.poll(() => cards().length).toBe(4);
});

test('a custom toast that is taller than the window scrolls', async () => {
  await page.viewport(667, 320);
  await mount();
  toast.custom(() => <div style={{ height: 900 }}>Tall</div>, STAYS);
  const tall = await shown('Tall');
  expect([isInWindow(rect(tall)), getComputedStyle(tall).overflowY]).toEqual([true, 'auto']);
});

test('a description can fill the width, and an action sits at the edge', async () => {
  await mount();
  toast('Uploading', { ...STAYS, description: <div id="bar" style={{ width: '100%', height: 4 }} /> });
  toast('Deleted', { ...STAYS, action: { label: 'Undo' } });
  const deleted = await shown('Deleted');
  expect(rect(one('#bar')).width).toBeGreaterThan(300);
  expect(rect(deleted).right - rect(deleted.querySelector('.cue-toast-actions')).right).toBe(13);
});
