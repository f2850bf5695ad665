import { expect } from 'vitest';
import { settled } from './browser.ts';
import { checkAsk, checkGuard } from './guard.ts';

/* Checks of the app in ../routerApp, which hold under every router. */

export const follow = (page, to) => page.getByRole('link', { name: `To ${to}`, exact: true }).click();

export async function arriveAt(page, heading) {
  await page.locator('h1:focus', { hasText: heading }).waitFor();
  await settled(page);
}

export const frames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** The position of whichever scrolls: the window or `main`. */
export const topOf = (page) =>
  page.evaluate(() => scrollY + (document.querySelector('main')?.scrollTop ?? 0));

export async function scrollTo(page, top) {
  await page.evaluate(
    (top) => (window.layout ? document.querySelector('main') : window).scrollTo(0, top),
    top,
  );
  await frames(page);
}

/** Lets the help page wait a little, and then gives it its lower half. */
export async function loadRest(page, meanwhile = () => frames(page)) {
  await page.waitForFunction(() => window.loadRest);
  await meanwhile();
  await page.evaluate(() => window.loadRest());
  await page.getByText('Questions').waitFor();
  await settled(page);
  await frames(page);
}

export async function expectAtTop(page, text) {
  const offset = await page.getByText(text).evaluate((element) => {
    const edge = window.layout ? document.querySelector('main').getBoundingClientRect().top : 0;
    return element.getBoundingClientRect().top - edge;
  });
  expect(Math.abs(offset), text).toBeLessThan(2);
}

export async function openAfresh(page, url) {
  await page.goto('about:blank');
  await page.goto(url);
}

/** A hash whose target comes late: on a fresh load, on a reload before and after it came, and from a link. */
export async function checkLateHash(page, url) {
  await openAfresh(page, `${url}help#faq`);
  await page.waitForFunction(() => window.loadRest);
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await loadRest(page);
    await expectAtTop(page, 'Questions');
  }
  await openAfresh(page, `${url}help#faq`);
  await loadRest(page);
  await expectAtTop(page, 'Questions');

  await openAfresh(page, url);
  await follow(page, '/help#faq');
  await loadRest(page);
  await expectAtTop(page, 'Questions');
}

/** The old page leaves from where it was, the new one mounts once and takes focus, and Back and a reload return. */
export async function checkTransition(page, url) {
  await page.goto(`${url}cameras/1`);
  await page.getByText('1 camera1').waitFor();
  await settled(page);
  const restingTop = await page.locator('h1').evaluate((heading) => heading.getBoundingClientRect().top);
  await scrollTo(page, 900);
  await page.evaluate((restingTop) => {
    window.seen = new Set();
    const note = () => {
      const frame = document.querySelector('.cue-page:not([data-cue-waiting])');
      const slide = new DOMMatrix(getComputedStyle(frame).transform).f;
      const top = Math.round(restingTop + slide - frame.querySelector('h1').getBoundingClientRect().top);
      window.seen.add(`${frame.textContent} at ${top}${frame.inert ? ', leaving' : ''}`);
    };
    const everyFrame = () => requestAnimationFrame(() => [note(), everyFrame()]);
    new MutationObserver(() => document.querySelector('[inert]') && note()).observe(document.body, {
      subtree: true,
      attributeFilter: ['inert'],
    });
    note();
    everyFrame();
  }, restingTop);
  await follow(page, '/cameras/2');
  await arriveAt(page, '2 camera2');
  expect(await page.evaluate(() => [[...window.seen], window.mounts])).toEqual([
    ['1 camera1 at 900', '1 camera1 at 900, leaving', '2 camera2 at 0'],
    ['1', '2'],
  ]);

  await page.goBack();
  await arriveAt(page, '1 camera1');
  expect(await topOf(page)).toBe(900);
  await page.reload();
  await page.getByText('1 camera1').waitFor();
  await settled(page);
  expect(await topOf(page)).toBe(900);
}

/** Makes `open(settings)`, which gives a page at the app's root with those globals set. */
export const opener = (openPage, getUrl, defaults = {}) =>
  async function open(settings = {}, options = {}) {
    const opened = await openPage(options);
    await opened.page.addInitScript((globals) => Object.assign(window, globals), {
      ...defaults,
      ...settings,
    });
    await opened.page.goto(getUrl());
    return { ...opened, url: getUrl() };
  };

/** The guard with the browser's prompt, and then with an `ask`. */
export async function checkGuards(openApp) {
  const { page } = await openApp();
  const code = () => page.getByText('Leave').click();
  await follow(page, '/form');
  await checkGuard(page, page.getByLabel('Name'), { link: () => follow(page, '/help'), code });

  const { page: asking } = await openApp();
  async function openForm() {
    await follow(asking, '/');
    await asking.getByText('Home').waitFor();
    await follow(asking, '/ask');
  }
  await checkAsk(asking, openForm, {
    link: { leave: () => follow(asking, '/help'), heading: 'Help' },
    code: { leave: () => asking.getByText('Leave').click(), heading: '2 camera2' },
  });
}
