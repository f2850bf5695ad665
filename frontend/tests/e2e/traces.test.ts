// What only a trace can show. A trace covers a whole browser, so these tests have one of their own.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { settled, startBrowser } from '../support/playwright/browser.ts';
import { frames } from '../support/playwright/pages.ts';
import { serveApp } from '../support/servers/serveApp.ts';

const openPage = startBrowser();
let server;
beforeAll(async () => {
  server = await serveApp('traces');
});
afterAll(() => server?.close());

async function open() {
  const { page } = await openPage();
  await page.goto(server.url);
  return page;
}

const show = (page, scene) => page.evaluate((name) => window.show(name), scene);

/** The events of one category during some work. It fails unless the trace has the marks on both sides of the work. */
async function trace(page, category, work) {
  const browser = page.context().browser();
  const mark = (name) => page.evaluate((name) => void performance.mark(name), name);
  await browser.startTracing(page, { categories: [category, 'blink.user_timing'] });
  await frames(page);
  await mark('before');
  await work();
  await frames(page);
  await mark('after');
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const marks = traceEvents.filter(({ name }) => name === 'before' || name === 'after').map(({ ts }) => ts);
  expect(marks).toHaveLength(2);
  return traceEvents.filter(({ ts }) => ts >= Math.min(...marks) && ts <= Math.max(...marks));
}

// Chromium decides how much to restyle from the selectors of every stylesheet, whether or not they match anything. So one
// careless selector of ours would slow down an app's own updates.
describe('restyling', () => {
  /** A change may restyle its own element and those around it. The card holds 400. */
  const FEW = 20;

  const CHANGES = {
    'an inline style': (card) => void (card.style.marginTop = '1px'),
    'a class': (card) => card.classList.add('is-open'),
    'data-state': (card) => void (card.dataset.state = 'open'),
    'data-mobile': (card) => void (card.dataset.mobile = 'true'),
    'a role': (card) => void (card.role = 'region'),
    'aria-busy': (card) => void (card.ariaBusy = 'true'),
    'new text': (card) => void (card.querySelector('b').textContent = 'Renamed'),
    'a new element': (card) => card.querySelector('li:last-child span').append(document.createElement('div')),
  };

  async function countRestyled(page, change) {
    const events = await trace(page, 'devtools.timeline', () => page.locator('#card').evaluate(change));
    const restyles = events.filter(({ name }) => name === 'UpdateLayoutTree');
    return restyles.reduce((sum, { args }) => sum + (args.elementCount ?? 0), 0);
  }

  async function showLoadedSkeleton(page) {
    await show(page, 'loading');
    const bar = await page
      .locator('#card b')
      .first()
      .evaluate((text) => getComputedStyle(text).textDecorationLine);
    expect(bar).toBe('underline');
    await show(page, 'loaded');
    await page.locator('.cue-skeletonize[data-state=ready]').waitFor();
    await settled(page);
  }

  test.each([
    ["the app's own markup", (page) => show(page, 'card')],
    ['a Skeletonize that has loaded', showLoadedSkeleton],
  ])('in %s, a change restyles only a few elements, unless all inherit it', async (_, showCard) => {
    const page = await open();
    await showCard(page);
    for (const [name, change] of Object.entries(CHANGES)) {
      expect(await countRestyled(page, change), name).toBeLessThan(FEW);
    }
    expect(await countRestyled(page, (card) => card.style.setProperty('--size', '1'))).toBeGreaterThan(FEW);
  });
});

test('a shimmer runs on the compositor, where a margin cannot', async () => {
  const page = await open();
  async function refusalsFor(scene) {
    const events = await trace(page, 'blink.animations', () => show(page, scene));
    return events.map(({ args }) => args?.data?.compositeFailed).filter(Boolean);
  }
  expect(await refusalsFor('shimmers')).toEqual([]);
  expect(await refusalsFor('margin')).not.toEqual([]);
});
