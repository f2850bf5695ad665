import { expect } from 'vitest';
import { answerPrompts } from './browser.ts';
import { answer } from './guard.ts';
import { follow, frames } from './pages.ts';

/* Checks of the progress bar in the app in ../routerApp, which hold under every router. */

export const barOf = (page) => page.getByRole('progressbar', { name: 'Loading page' });

/** Holds every request for a slow page's data, until the returned function is called. */
export async function holdSlowPages(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(
    ({ pathname }) => pathname.startsWith('/slow'),
    (route) => released.then(() => route.continue()),
  );
  return release;
}

/** Waits out the bar's delay by the page's own clock, and expects that no bar has come. */
export async function expectNoBar(page, message) {
  await frames(page);
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
  await frames(page);
  await expect.poll(() => barOf(page).count(), { message }).toBe(0);
}

/** The bar shows while a page is awaited, and goes however the wait ends. */
export async function checkProgress(page, goHome) {
  let release;
  const overtake = () => follow(page, '/cameras/2');
  const endings = [
    ['arrival', '/slow', () => release(), 'Slow'],
    ['a redirect', '/slow/redirect', () => release(), '1 camera1'],
    ['an error', '/slow/error', () => release(), 'Broken'],
    ['a later navigation', '/slow', overtake, '2 camera2'],
    ['a link to the page that it was leaving', '/slow', () => follow(page, '/help'), 'Help'],
    ['Back', '/slow', () => page.evaluate(() => history.back()), /Home|Help/],
  ];
  for (const [ending, to, end, heading] of endings) {
    release = await holdSlowPages(page);
    await goHome();
    await follow(page, '/help');
    await page.getByRole('heading', { name: 'Help' }).waitFor();
    await follow(page, to);
    await barOf(page).and(page.locator('[data-state=loading]')).waitFor();
    await end();
    await page.getByRole('heading', { name: heading }).waitFor();
    await expectNoBar(page, ending);
    release();
  }
}

/** A click that leads to no other page in this tab leaves no bar. */
export async function checkIdleClicks(page) {
  await follow(page, '/help');
  await page.getByRole('heading', { name: 'Help' }).waitFor();
  const opensTab = (click) =>
    Promise.all([
      page
        .context()
        .waitForEvent('page')
        .then((tab) => tab.close()),
      click,
    ]);
  const slowLink = page.getByRole('link', { name: 'To /slow', exact: true });
  const clicks = {
    'the same address': () => follow(page, '/help'),
    'a hash': () => follow(page, '/help#faq'),
    'a new tab, by a key': () => opensTab(slowLink.click({ modifiers: ['ControlOrMeta'] })),
    'a new tab, by its target': () => opensTab(page.getByText('New tab').click()),
    'a download': () => Promise.all([page.waitForEvent('download'), page.getByText('Download').click()]),
  };
  for (const [kind, click] of Object.entries(clicks)) {
    await click();
    await expectNoBar(page, kind);
  }

  const prompts = answerPrompts(page);
  for (const form of ['/form', '/ask']) {
    await follow(page, form);
    const field = page.getByRole('textbox', { name: 'Name' });
    await page
      .getByRole('heading', { name: form === '/ask' ? 'Asking form' : 'Form', exact: true })
      .waitFor();
    await field.fill('Unsaved');
    await follow(page, '/slow');
    await expectNoBar(page, `the guard of ${form}`);
    if (form === '/ask') await answer(page, 'Cancel');
    await field.fill('');
  }
  await expectNoBar(page, 'a refusal');
  expect([prompts.asked, await page.evaluate(() => window.asked.length)]).toEqual([['confirm'], 1]);
}

/** Both checks, for an app that is ready as soon as its links show. */
export async function checkBar(openApp) {
  const { page, url } = await openApp();
  await checkIdleClicks(page);
  await checkProgress(page, () => page.goto(url));
}
