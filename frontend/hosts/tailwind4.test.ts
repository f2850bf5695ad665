import { beforeAll, describe, expect, test } from 'vitest';
import { settled, startBrowser, toastWith } from '../e2e/support/browser.ts';
import { checkGuard } from '../e2e/support/guard.ts';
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
  url = await host.serve();
});

const follow = (page, to) => page.getByRole('link', { name: `To ${to}`, exact: true }).click();

test('the parts work, a utility wins without !important, and the tokens follow one variable', async () => {
  const { page, problems } = await openPage();
  await page.goto(url);
  await walkShowcase(page);
  const styles = (locator, ...names) => Promise.all(names.map((name) => styleOf(locator, name)));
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
