// Runs the manual's own code with the real libraries.
import { beforeAll, expect, test } from 'vitest';
import { settled, startBrowser } from '../support/playwright/browser.ts';
import { manualSamples } from '../support/servers/manualSamples.ts';
import { serveApp } from '../support/servers/serveApp.ts';

const openPage = startBrowser();
let server;

beforeAll(async () => {
  server = await serveApp('recipes', { plugins: manualSamples() });
  return server.close;
});

async function openApp(app) {
  const { page, problems } = await openPage();
  // Notes the text of all that is animated, since an animation may be over before a test can look.
  await page.addInitScript(() => {
    const { animate } = Element.prototype;
    window.animated = new Set();
    Element.prototype.animate = function (...args) {
      window.animated.add(`${this.closest('[inert]') ? 'leaves' : 'moves'}: ${this.textContent}`);
      return animate.apply(this, args);
    };
  });
  await page.goto(`${server.url}?app=${app}`);
  return {
    page,
    problems,
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    /** What a step animates, once all that it has set off is over. */
    async animatedBy(step) {
      await settled(page);
      await page.evaluate(() => window.animated.clear());
      await step();
      await page.locator('[inert]').first().waitFor({ state: 'detached' });
      await settled(page);
      return page.evaluate(() => [...window.animated].sort());
    },
  };
}

test('TanStack Table: the deleted row leaves, a sort moves rows, and the selection stays on its row', async () => {
  const { page, problems, press, animatedBy } = await openApp('table');
  const rows = () => page.locator('tbody tr').allTextContents();
  await page.getByLabel('Gate').check();

  expect(await animatedBy(() => press('Name'))).toEqual(['moves: Gate', 'moves: Porch']);
  expect(await rows()).toEqual(['Gate', 'Porch', 'Yard']);

  const animated = await animatedBy(() => press('Delete the first'));
  expect(animated.filter((what) => what.startsWith('leaves'))).toEqual(['leaves: Porch']);
  expect(await rows()).toEqual(['Gate', 'Yard']);
  expect(await page.locator('tr[data-state=selected]').allTextContents()).toEqual(['Gate']);

  await press('Delete the first');
  await press('Delete the first');
  await page.getByRole('cell', { name: 'No cameras' }).waitFor();
  expect(problems).toEqual([]);
});

test.each(['react-router', 'tanstack-router'])(
  '%s: tabs keep their header, focus and scroll, and another camera is another page',
  async (router) => {
    const { page, problems, animatedBy } = await openApp(router);
    const focused = () =>
      page.evaluate(() => `${document.activeElement.tagName} ${document.activeElement.textContent}`);
    const shows = (name) => page.getByRole('heading', { name }).waitFor();
    const follow = async (link, heading) => {
      await page.getByRole('link', { name: link }).click();
      await shows(heading);
    };

    await animatedBy(() => follow('First', 'The clips'));
    expect(await focused()).toBe('H1 Camera 1');
    const header = await page.getByRole('heading', { level: 1 }).elementHandle();
    await page.mouse.wheel(0, 200);
    await page.waitForFunction(() => scrollY === 200);

    const expectSamePage = async () => {
      expect(await header.evaluate((h1) => h1.isConnected)).toBe(true);
      expect([await focused(), await page.evaluate(() => scrollY)]).toEqual(['A Settings', 200]);
    };
    expect(await animatedBy(() => follow('Settings', 'The settings'))).toEqual([
      'leaves: The clips',
      'moves: The settings',
    ]);
    await expectSamePage();
    await animatedBy(() => page.goBack().then(() => shows('The clips')));
    await expectSamePage();

    await animatedBy(() => follow('Second', 'Camera 2'));
    expect(await header.evaluate((h1) => h1.isConnected)).toBe(false);
    expect(await focused()).toBe('H1 Camera 2');
    await animatedBy(() => follow('Home', 'Cameras'));
    expect(await focused()).toBe('H1 Cameras');
    expect(problems).toEqual([]);
  },
);

test('React resets the fields of a form whose action asks and is cancelled, as the manual warns', async () => {
  const { page, press } = await openApp('forms');
  await page.getByLabel('Note').fill('Typed');
  await press('Post');
  await page.getByRole('alertdialog').waitFor();
  expect(await page.getByLabel('Note').inputValue()).toBe('Typed');
  await press('Cancel');
  await expect.poll(() => page.getByLabel('Note').inputValue()).toBe('');
});

test('a form that asks in onSubmit keeps its text through Cancel and a failure, and is reset on a yes', async () => {
  const { page, problems, press } = await openApp('forms');
  const message = page.getByLabel('Message');
  await message.fill('Too long');
  await press('Send');
  await press('Confirm');
  await page.getByText('That is too long').waitFor();
  await press('Cancel');
  await page.locator('.cue-modal').waitFor({ state: 'detached' });
  expect(await message.inputValue()).toBe('Too long');

  await message.fill('Short');
  await press('Send');
  await press('Confirm');
  await expect.poll(() => message.inputValue()).toBe('');
  expect(await page.locator('output').textContent()).toBe('Short');
  expect(problems).toEqual([]);
});
