import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { sampleAt } from '../../scripts/manual.ts';
import { axeViolations, settled, startBrowser, toastWith } from '../support/playwright/browser.ts';
import { checkGuard } from '../support/playwright/guard.ts';
import { OKLCH_THEME } from '../support/shadcn/themes.ts';
import { createHost, locked } from './support/hosts.ts';
import { styleOf, walkShowcase } from './support/showcase.ts';

const openPage = startBrowser();
const host = createHost('tailwind4');
let url;

beforeAll(async () => {
  await host.install(
    locked(
      'react',
      'react-dom',
      'react-router',
      'vite',
      'tailwindcss',
      '@tailwindcss/vite',
      'vitest',
      'jsdom',
      '@testing-library/react',
      '@testing-library/dom',
    ),
  );
  writeFileSync(join(host.dir, 'recipe.css'), sampleAt('docs/theming.md#shadcnui'));
  writeFileSync(join(host.dir, 'theme.css'), OKLCH_THEME);
  writeFileSync(join(host.dir, 'Sheet.tsx'), sampleAt('docs/modal.md#in-place-of-shadcnuis-sheet'));
  url = await host.serve();
});

const follow = (page, to) => page.getByRole('link', { name: `To ${to}`, exact: true }).click();
const styles = (locator, ...names) => Promise.all(names.map((name) => styleOf(locator, name)));

test('the parts work, a utility wins without !important, and the tokens follow one variable', async () => {
  const { page, problems } = await openPage();
  await page.goto(url);
  await walkShowcase(page);
  expect(await styles(page.getByTestId('utility'), 'height', 'width', 'backgroundColor')).toEqual([
    '80px',
    '160px',
    'rgb(90, 40, 200)',
  ]);
  expect(await styles(page.locator('#token'), 'borderRadius', 'color')).toEqual(['12px', 'oklch(1 0 0)']);
  await page.getByRole('button', { name: 'Utility' }).click();
  expect(await styles(toastWith(page, 'Utility'), 'padding', 'backgroundColor')).toEqual([
    '32px',
    'rgb(0, 0, 0)',
  ]);
  await page.getByRole('button', { name: 'Open' }).click();
  expect(await styles(page.locator('.cue-modal-panel'), 'padding', 'maxWidth')).toEqual(['8px', '320px']);
  expect(problems).toEqual([]);
});

describe("the manual's recipes for shadcn/ui", () => {
  async function openSheet({ theme = 'light', ...options } = {}) {
    const { page, problems } = await openPage(options);
    await page.goto(`${url}shadcn.html`);
    await page.locator('html').evaluate((html, theme) => html.classList.add(theme), theme);
    await page.getByRole('button', { name: 'Edit' }).click();
    const sheet = page.getByRole('dialog', { name: 'Edit camera' });
    await sheet.waitFor();
    await settled(page);
    return { page, problems, sheet, panel: sheet.locator('.cue-modal-panel') };
  }

  test.each([
    ['light', 'oklch(1 0 0)', 'oklch(0.205 0 0)'],
    ['dark', 'oklch(0.205 0 0)', 'oklch(0.922 0 0)'],
  ])('utilities win, and the parts take the %s theme', async (theme, popover, primary) => {
    const { page, problems, sheet, panel } = await openSheet({ theme });
    const save = sheet.getByRole('button', { name: 'Save' });
    expect(await styles(panel, 'padding', 'backgroundColor')).toEqual(['0px', popover]);
    expect(await styles(save, 'borderRadius', 'backgroundColor')).toEqual(['8px', primary]);
    await save.click();
    const saved = toastWith(page, 'Saved');
    expect(await styles(saved, 'padding', 'backgroundColor', 'borderRadius')).toEqual([
      '32px',
      popover,
      '10px',
    ]);
    expect(problems).toEqual([]);
  });

  test.each([1280, 375])('at %i px the sheet scrolls only its body, and gives focus back', async (width) => {
    const { page, sheet, panel } = await openSheet({ viewport: { width, height: 600 } });
    const box = await panel.boundingBox();
    expect([box.x + box.width, box.height]).toEqual([width, 600]);
    expect(await sheet.getByLabel('Zone 1', { exact: true }).and(page.locator(':focus')).count()).toBe(1);
    expect(await axeViolations(page)).toEqual([]);

    await sheet.getByLabel('Zone 20').focus();
    const [header, lastField, footer] = await Promise.all(
      [sheet.locator('header'), sheet.getByLabel('Zone 20'), sheet.locator('footer')].map((part) =>
        part.boundingBox(),
      ),
    );
    expect([header.y, footer.y + footer.height]).toEqual([0, 600]);
    expect(lastField.y + lastField.height).toBeLessThanOrEqual(footer.y);

    await sheet.getByRole('button', { name: 'Close' }).click();
    await page.getByRole('button', { name: 'Edit' }).and(page.locator(':focus')).waitFor();
  });
});

test("a user's own Vitest tests pass on React 19 too", async () => {
  expect(await host.exec('vitest', 'run', '--globals')).toContain('2 passed');
});

describe('with a plain BrowserRouter', () => {
  test('the guard covers links, code, Back and reload, once for two forms', async () => {
    const { page, problems } = await openPage();
    await page.goto(url);
    await follow(page, '/form');
    await checkGuard(page, page.getByLabel('Name'), {
      link: () => follow(page, '/one'),
      code: () => page.getByText('Leave').click(),
    });
    expect(problems).toEqual([]);
  });

  test("the browser's Back holds the leaving page still, then restores; a hash and a reload land right", async () => {
    const { page } = await openPage();
    const scrollTo = (top) =>
      page.evaluate(
        (top) =>
          new Promise((done) => {
            addEventListener('scroll', () => done(), { once: true });
            window.scrollTo(0, top);
          }),
        top,
      );
    const scrollY = () => page.evaluate(() => window.scrollY);
    await page.goto(`${url}one`);
    await settled(page);
    await scrollTo(1200);
    await follow(page, '/two');
    await page.getByRole('heading', { name: 'Two' }).waitFor();
    await settled(page);
    await scrollTo(300);

    const frames = await page.evaluate(async () => {
      const seen = new Set();
      history.back();
      while (![...seen].at(-1)?.startsWith('One')) {
        seen.add(`${document.querySelector('h1').textContent} ${window.scrollY}`);
        await new Promise(requestAnimationFrame);
      }
      return [...seen];
    });
    expect(frames).toEqual(['Two 300', 'One 1200']);

    await settled(page);
    await page.reload();
    await expect.poll(scrollY).toBe(1200);

    await follow(page, '/two#far');
    await page.getByRole('heading', { name: 'Two' }).waitFor();
    await settled(page);
    expect((await page.locator('#far').boundingBox()).y).toBeCloseTo(0, 0);
  });

  test('a modal shifts nothing, fixed or in flow, when the scrollbar goes', async () => {
    const { page } = await openPage();
    await page.goto(`${url}one`);
    await settled(page);
    const edges = () =>
      page.evaluate(() =>
        ['nav', 'h1'].map((selector) => document.querySelector(selector).getBoundingClientRect().right),
      );
    const before = await edges();
    expect(before[0]).toBeLessThan(1280);
    await page.getByRole('button', { name: 'Open' }).click();
    await page.getByRole('dialog').waitFor();
    expect(await edges()).toEqual(before);
  });
});
