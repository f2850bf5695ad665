import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { settled, startBrowser } from '../e2e/support/browser.ts';
import { checkGuard } from '../e2e/support/guard.ts';
import { createHost, hostEnv, locked } from './support/hosts.ts';
import { walkShowcase } from './support/showcase.ts';

const openPage = startBrowser();
const host = createHost('next');
let server;
let url;

beforeAll(async () => {
  await host.install(
    locked(
      'next',
      'react',
      'react-dom',
      'swr',
      'react-hook-form',
      'typescript',
      '@types/react',
      '@types/node',
    ),
  );
  await host.exec('next', 'build');
  server = spawn(
    process.execPath,
    ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', '0'],
    { cwd: host.dir, env: hostEnv },
  );
  let output = '';
  server.stdout.on('data', (chunk) => (output += chunk));
  await vi.waitUntil(() => output.includes('Ready'), 60_000);
  [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(output);
});

afterAll(async () => {
  if (server?.kill('SIGKILL')) await once(server, 'exit');
});

const follow = (page, to) => page.getByRole('link', { name: `To ${to}`, exact: true }).click();

async function start(options) {
  const opened = await openPage(options);
  await opened.page.goto(url);
  await opened.page.getByText('Ready').waitFor();
  return opened;
}

test.each(['no-preference', 'reduce'])(
  'imported from a server component, it hydrates with no error (%s)',
  async (reducedMotion) => {
    const { page, problems } = await start({ reducedMotion });
    expect(await page.locator('output').textContent()).toBe('0 kept, one, two');
    if (reducedMotion === 'reduce') await page.locator('.cue-page.motion-reduce').first().waitFor();
    else await walkShowcase(page);
    expect(problems).toEqual([]);
  },
);

test('the page is visible without JavaScript', async () => {
  const { page } = await openPage({ javaScriptEnabled: false });
  await page.goto(url);
  expect(await page.getByText('Item 2').isVisible()).toBe(true);
  expect(await page.locator('.cue-page[style], li[style]').count()).toBe(0);
});

test('a new page plays its entry once and takes focus, and a change of query does neither', async () => {
  const { page, problems } = await start();
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    window.played = [];
    Element.prototype.animate = function (keyframes, options) {
      if (keyframes.opacity) window.played.push(`${this.textContent} ${keyframes.opacity}`);
      return animate.call(this, keyframes, options);
    };
  });
  await follow(page, '/about');
  await page.locator('h1:focus', { hasText: 'About' }).waitFor();
  await settled(page);
  await page.getByLabel('Note').fill('Kept');
  await follow(page, '/about?tab=2');
  await page.waitForURL(/tab=2/);
  expect(
    await page.evaluate(() => [
      window.played,
      getComputedStyle(document.querySelector('.cue-page')).transform,
    ]),
  ).toEqual([['About 0,1'], 'none']);
  expect([await page.getByLabel('Note').inputValue(), problems]).toEqual(['Kept', []]);
});

test('the guard covers links, Back, reload and code that asks it; a bare router.push just leaves', async () => {
  const { page, problems } = await start();
  await follow(page, '/form');
  await checkGuard(page, page.getByLabel('Name'), {
    link: () => follow(page, '/about'),
    code: () => page.getByText('Leave').click(),
  });
  await follow(page, '/form');
  await page.getByLabel('Name').fill('Again');
  await page.getByText('Unguarded').click();
  await page.getByRole('heading', { name: 'Home' }).waitFor();
  expect(problems).toEqual([]);
});
