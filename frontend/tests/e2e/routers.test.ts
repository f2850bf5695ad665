import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { settled, startBrowser } from '../support/playwright/browser.ts';
import { answer, question } from '../support/playwright/guard.ts';
import {
  checkGuards,
  checkLateHash,
  checkTransition,
  expectAtTop,
  follow,
  frames,
  loadRest,
  openAfresh,
  opener,
  scrollTo,
  topOf,
} from '../support/playwright/pages.ts';
import { checkBar } from '../support/playwright/progress.ts';
import { checkRouterScrolling } from '../support/playwright/routerScrolling.ts';
import { serveApp } from '../support/servers/serveApp.ts';

/* The router entries with a real history. The host tests have the other versions of each router. */

const openPage = startBrowser();
let server;
beforeAll(async () => {
  server = await serveApp('routers');
});
afterAll(() => server?.close());

describe('react-router 7', () => {
  const open = opener(openPage, () => server.url);

  test('the progress bar follows the router, and never sticks', () => checkBar(open));

  test.each(['data', 'plain'])('the guard covers links, code and Back with a %s router', (kind) =>
    checkGuards(() => open({ kind })),
  );

  test.each([undefined, 'main', 'fill'])('a hash waits for its target (layout: %s)', async (layout) => {
    const { page, url } = await open({ layout });
    await checkLateHash(page, url);
  });

  test('a hash may be encoded, hold a stray percent sign, name an anchor, or follow a route', async () => {
    const { page, url } = await open();
    for (const [hash, text] of [
      ['gr%C3%B6%C3%9Fe%201', 'Sizes'],
      ['100%', 'Percent'],
      ['old', 'Named'],
    ]) {
      await openAfresh(page, `${url}help#${hash}`);
      await loadRest(page);
      await expectAtTop(page, text);
    }
    const { page: hashed } = await open({ kind: 'hash' });
    await openAfresh(hashed, `${url}#/help#faq`);
    await loadRest(hashed);
    await expectAtTop(hashed, 'Questions');
  });

  test('a person who scrolls first is left there, and a reload returns there', async () => {
    const { page, url } = await open();
    async function turnWheel() {
      await page.mouse.wheel(0, 300);
      await expect.poll(() => topOf(page)).toBe(300);
    }
    for (const scroll of [turnWheel, () => scrollTo(page, 300)]) {
      await openAfresh(page, `${url}help#faq`);
      await loadRest(page, scroll);
      expect(await topOf(page)).toBe(300);
    }
    await page.reload();
    await loadRest(page);
    expect(await topOf(page)).toBe(300);
  });

  test('a Back that is refused leaves the page where it was', async () => {
    const { page } = await open();
    await follow(page, '/ask');
    await page.getByLabel('Name').fill('Unsaved');
    await page.addStyleTag({ content: 'main { height: 3000px }' });
    await scrollTo(page, 500);
    await page.evaluate(() => history.back());
    await answer(page, 'Cancel');
    await frames(page);
    expect(await topOf(page)).toBe(500);
  });

  test('with fill, a page scrolls by itself, returns to its place, and prints whole', async () => {
    const { page, url, problems } = await open({ layout: 'fill' });
    await checkTransition(page, url);
    const heights = () =>
      page.evaluate(() => [
        document.documentElement.scrollHeight,
        document.querySelector('main').clientHeight,
      ]);
    expect(await heights()).toEqual([800, expect.toSatisfy((height) => height < 800)]);
    await page.emulateMedia({ media: 'print' });
    expect(Math.min(...(await heights()))).toBeGreaterThan(3000);
    expect(problems).toEqual([]);
  });

  test('a page that is printed during its entry is opaque and in place', async () => {
    const { page } = await open();
    await page.emulateMedia({ media: 'print' });
    const style = await page.locator('.cue-page').evaluate((frame) => {
      frame.animate({ opacity: [0, 0], transform: ['scale(0.5)', 'scale(0.5)'] }, 60_000);
      const { opacity, transform } = getComputedStyle(frame);
      return [opacity, transform];
    });
    expect(style).toEqual(['1', 'none']);
  });
});

describe('TanStack Router', () => {
  const open = opener(openPage, () => server.url, { router: 'tanstack' });

  test('the progress bar follows the router, and never sticks', () => checkBar(open));

  test.each([{}, { kind: 'restoring' }, { layout: 'main' }, { isPathless: true }])(
    'pages leave with their own data (%o)',
    async (settings) => {
      const { page, url, problems } = await open(settings);
      await checkTransition(page, url);
      expect(problems).toEqual([]);
    },
  );

  test('a page holds still while the next loads, and resetScroll is respected', async () =>
    checkRouterScrolling((await open()).page));

  test('the guard covers links, code and Back', () => checkGuards(open));

  test.each([undefined, 'restoring'])('a hash waits for its target (%s)', async (kind) => {
    const { page, url } = await open({ kind });
    await checkLateHash(page, url);
  });

  test('a second Back while the question is open closes it, and leaves the page where it was', async () => {
    const { page, url } = await open();
    await follow(page, '/ask');
    await page.getByLabel('Name').fill('Unsaved');
    await page.addStyleTag({ content: 'main { height: 3000px }' });
    await scrollTo(page, 500);
    await page.evaluate(() => {
      window.pops = 0;
      addEventListener('popstate', () => window.pops++);
      history.back();
    });
    await question(page).waitFor();
    await page.evaluate(() => history.back());
    await page.waitForFunction(() => window.pops === 4);
    await question(page).waitFor({ state: 'detached' });
    await settled(page);
    expect([page.url(), await topOf(page), await page.evaluate(() => window.asked.length)]).toEqual([
      `${url}ask`,
      500,
      1,
    ]);
  });
});
