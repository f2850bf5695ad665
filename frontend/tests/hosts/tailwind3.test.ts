import { expect, test } from 'vitest';
import { startBrowser } from '../support/playwright/browser.ts';
import { createHost, locked } from './support/hosts.ts';
import { styleOf, walkShowcase } from './support/showcase.ts';

const openPage = startBrowser();
const host = createHost('tailwind3');

/** Every computed style of the host's own elements, and its keyframes, a quarter of a second into its animations. */
const hostStyles = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('html, body, #host, #host *')].map((element) => {
      element.getAnimations().forEach((animation) => {
        animation.pause();
        animation.currentTime = 250;
      });
      const style = getComputedStyle(element);
      // The page grows with our skeleton, and the token has no colour until it is defined.
      const follows = (name) =>
        element.id === 'token'
          ? name === 'background-color'
          : !element.closest('#host') && /height|block-size|origin/.test(name);
      return Object.fromEntries(
        [...style]
          .filter((name) => !name.startsWith('--') && !follows(name))
          .map((name) => [name, style.getPropertyValue(name)]),
      );
    }),
  );

test("a Tailwind 3 host's own styles are unchanged, and it gets the parts and the tokens", async () => {
  await host.install(['tailwindcss@3.4', ...locked('react', 'react-dom', 'vite')]);
  const { page, problems } = await openPage();
  await page.goto(await host.serve());
  await page.getByText('Ready').waitFor();
  const before = await hostStyles(page);
  expect(before[2]['background-image']).toContain('linear-gradient');

  await page.evaluate(() => window.addOurStyles());
  expect(await hostStyles(page)).toEqual(before);
  expect(await styleOf(page.locator('#token'), 'backgroundColor')).toBe('rgb(118, 185, 0)');
  await page.locator('#host').evaluate((element) => element.remove());
  await walkShowcase(page);
  expect(problems).toEqual([]);
}, 300_000);
