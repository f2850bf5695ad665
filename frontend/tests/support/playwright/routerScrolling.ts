import { expect } from 'vitest';
import { arriveAt, follow, frames, scrollTo, topOf } from './pages.ts';
import { holdSlowPages } from './progress.ts';

/** Under TanStack Router: a page holds still while the next loads, and `resetScroll` is respected. */
export async function checkRouterScrolling(page) {
  await follow(page, '/cameras/1');
  await arriveAt(page, '1 camera1');
  await scrollTo(page, 300);
  const release = await holdSlowPages(page);
  await page.evaluate(() => void window.navigate({ to: '/slow' }));
  await page.waitForURL(/slow/);
  await frames(page);
  expect(await topOf(page)).toBe(300);
  release();
  await arriveAt(page, 'Slow');
  await page.goBack();
  await arriveAt(page, '1 camera1');
  expect(await topOf(page)).toBe(300);

  await page.evaluate(() => window.navigate({ to: '/cameras/2', resetScroll: false }));
  await arriveAt(page, '2 camera2');
  expect(await topOf(page)).toBe(300);
  await follow(page, '/cameras/1');
  await arriveAt(page, '1 camera1');
  expect(await topOf(page)).toBe(0);
}
