import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, preview } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { sourceAliases, stylePlugins } from '../../scripts/viteShared.ts';
import { startBrowser, toastWith } from './support/browser.ts';
import { createFeedServer } from './support/feedServers.ts';

const PROTOCOLS = ['EventSource', 'WebSocket', 'socket.io'];
const SAMPLES = resolve('node_modules/.cache/cuelight/live-samples');

const openPage = startBrowser();
let url;

/** Writes the code under each protocol's heading in the manual to a file. */
function writeSamples() {
  const manual = readFileSync('docs/live.md', 'utf8');
  mkdirSync(SAMPLES, { recursive: true });
  for (const protocol of PROTOCOLS) {
    const [, code] = /```tsx\n([^]*?)```/.exec(manual.split(`### ${protocol}\n`)[1]);
    writeFileSync(`${SAMPLES}/${protocol}.tsx`, code);
  }
}

beforeAll(async () => {
  writeSamples();
  const config = {
    configFile: false,
    root: 'frontend/e2e/liveApp',
    logLevel: 'error',
    plugins: [react(), stylePlugins()],
    resolve: { alias: [{ find: '@samples', replacement: SAMPLES }, ...sourceAliases] },
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { outDir: resolve('node_modules/.cache/cuelight/live-app'), emptyOutDir: true, minify: false },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  url = server.resolvedUrls.local[0];
  return () => server.close();
});

const notice = (page, text) =>
  page.getByRole('region', { name: 'Connection status' }).filter({ hasText: text });

/** Opens the manual's sample, connected to a server of its own. */
async function openSample(sample) {
  const feed = createFeedServer(sample);
  await feed.start('First run');
  const { page, problems } = await openPage();
  await page.goto(`${url}?${new URLSearchParams({ sample, url: feed.url() })}`);
  await page.getByText('First run').waitFor();
  return { feed, page, problems };
}

test.each(PROTOCOLS)("the manual's %s outlives a restart of its server", async (protocol) => {
  const { feed, page, problems } = await openSample(protocol);
  await feed.stop();
  await notice(page, 'Reconnecting…').waitFor();
  if (protocol === 'WebSocket') await notice(page, /Trying again in \d s/).waitFor();
  await feed.start('Second run');
  await notice(page, 'Back online').waitFor();
  await page.getByText('Second run').waitFor();
  expect(problems.filter((problem) => problem.includes('cuelight'))).toEqual([]);
});

test.each(['EventSource', 'socket.io'])(
  "the manual's %s gives up when turned away, until Retry",
  async (protocol) => {
    const { feed, page } = await openSample(protocol);
    await feed.stop();
    await feed.start();
    await notice(page, 'Connection lost').waitFor();
    feed.greeting = 'Let in';
    await page.getByRole('button', { name: 'Retry' }).click();
    await notice(page, 'Back online').waitFor();
    await expect.poll(() => page.locator('#root p').textContent()).toBe('Let in');
  },
);

test('an offline browser is told once for its reads, and of each write that fails', async () => {
  const { page } = await openPage();
  const counts = () => toastWith(page, 'You are offline').locator('.cue-toast-count').allTextContents();
  await page.goto(url);
  await page.getByText('Has a network').waitFor();
  await page.context().setOffline(true);
  await page.getByText('Has no network').waitFor();
  await notice(page, 'You are offline').waitFor();

  await page.evaluate(() => Promise.all([window.send('GET'), window.send('HEAD'), window.query()]));
  await page.evaluate(() => Promise.all([window.send('POST'), window.send('DELETE')]));
  await expect.poll(counts).toEqual(['×2']);

  await page.context().setOffline(false);
  await notice(page, 'Back online').waitFor();
  expect(await counts()).toEqual(['×2']);
});
