import { afterAll, beforeAll, expect, test } from 'vitest';
import { answerPrompts, startBrowser } from '../support/playwright/browser.ts';
import { follow, opener } from '../support/playwright/pages.ts';
import { serveApp } from '../support/servers/serveApp.ts';

/* confirmDialog closes on Back, and a router refuses Back by going forward again, so the two are tested together. */

const openPage = startBrowser();
let server;
beforeAll(async () => {
  server = await serveApp('routers');
});
afterAll(() => server?.close());

test.each([{ kind: 'data' }, { kind: 'plain' }, { router: 'tanstack' }])(
  'the guard asks with confirmDialog, once for two forms, for a link and for Back (%o)',
  async (settings) => {
    const { page, problems } = await opener(openPage, () => server.url)(settings);
    const prompts = answerPrompts(page);
    const dialog = page.getByRole('alertdialog', { name: 'Really?' });
    const goBack = () => page.evaluate(() => history.back());
    const state = () =>
      page.evaluate(() => [location.pathname, history.length, document.querySelector('input')?.value]);
    async function answer(name) {
      await dialog.getByRole('button', { name }).click();
      await page.locator('dialog').waitFor({ state: 'detached' });
    }

    await follow(page, '/ask');
    await page.getByLabel('Name').fill('Unsaved');
    const before = await state();
    const followLink = () => follow(page, '/help');
    for (const leave of [followLink, goBack]) {
      await leave();
      await answer('Cancel');
      expect(await state()).toEqual(before);
    }

    await goBack();
    await answer('Confirm');
    await page.getByRole('heading', { name: 'Home' }).waitFor();

    await follow(page, '/ask');
    await page.getByLabel('Name').fill('Unsaved');
    await followLink();
    await answer('Confirm');
    await page.locator('h1:focus', { hasText: 'Help' }).waitFor();
    expect([prompts.asked, problems]).toEqual([[], []]);
  },
);

test('shouldAsk can let a full page load pass, but never a reload', async () => {
  const { page } = await opener(openPage, () => server.url)({ kind: 'data' });
  const prompts = answerPrompts(page);
  await page.evaluate(() => (window.shouldAsk = ({ to }) => !['/form', '/help'].includes(to.pathname)));
  await follow(page, '/form');
  await page.getByLabel('Name').fill('Unsaved');

  await page.evaluate(() => void setTimeout(() => location.assign('/cameras/1')));
  await expect.poll(() => prompts.asked).toHaveLength(1);
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await expect.poll(() => prompts.asked).toHaveLength(2);
  await page.evaluate(() => void setTimeout(() => location.assign('/help')));
  await page.getByRole('heading', { name: 'Help' }).waitFor();
  expect(prompts.asked).toEqual(['beforeunload', 'beforeunload']);
});
