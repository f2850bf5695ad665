import { describe, expect, test } from 'vitest';
import { startBrowser } from '../support/playwright/browser.ts';
import { createHost, locked, run } from './support/hosts.ts';
import { expectViewOutsideFirstPage } from './support/lazyView.ts';
import { styleOf, walkShowcase } from './support/showcase.ts';

// npm checks each peer's range by itself, so one app can stand for several. Two are needed because react-router 5
// and 6 cannot both be at the top of one tree.

const openPage = startBrowser();
const OLDEST_REACT = { react: '18.2', 'react-dom': '18.2' };

/** Adds the package to an app that holds these versions, and checks that it still holds them. */
async function addToAppWith(host, versions, tools) {
  const held = Object.entries(versions);
  await host.installIntoExisting([...held.map(([name, version]) => `${name}@${version}`), ...tools]);
  for (const [name, version] of held)
    expect(host.versionOf(name), name).toMatch(new RegExp(`^${version}\\.`));
}

describe('an app with react-router-dom 5, react-hook-form 7.45, swr 1 and Tailwind 3.3', () => {
  const host = createHost('older-vite');

  test('takes a plain install, shows toasts from a chunk of their own, and gets the tokens in a CommonJS config', async () => {
    const versions = { 'react-router-dom': '5', 'react-hook-form': '7.45', swr: '1', tailwindcss: '3.3' };
    await addToAppWith(host, { ...OLDEST_REACT, ...versions }, locked('vite'));
    const { page, problems } = await openPage();
    await page.goto(await host.serve());
    await walkShowcase(page);
    await expectViewOutsideFirstPage(page);
    const field = page.getByRole('textbox', { name: 'Porch' });
    expect([await field.inputValue(), await styleOf(field, 'backgroundColor'), problems]).toEqual([
      'Hall',
      'rgb(118, 185, 0)',
      [],
    ]);
  }, 300_000);

  test('RemoteForm draws its values, and names the react-hook-form to install', async () => {
    const output = await run(host.dir, process.execPath, 'renderForm.js');
    expect(output).toMatch(/needs react-hook-form 7\.51 or later.*npm install[^]*<form.*Porch/);
  });
});

describe('an app with Next 14, react-router-dom 6 and react-router 6', () => {
  const host = createHost('next14');

  test('takes a plain install, and shows toasts', async () => {
    const versions = { next: '14', 'react-router-dom': '6', 'react-router': '6' };
    const tools = ['typescript@5', '@types/react@18', ...locked('@types/node')];
    await addToAppWith(host, { ...OLDEST_REACT, ...versions }, tools);
    const { page, problems } = await openPage();
    await page.goto(await host.serveNext());
    await walkShowcase(page);
    expect(problems).toEqual([]);
  }, 300_000);
});
