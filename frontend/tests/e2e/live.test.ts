import { beforeAll, expect, test } from 'vitest';
import { startBrowser, toastWith } from '../support/playwright/browser.ts';
import { createFeedServer } from '../support/servers/feedServers.ts';
import { manualSamples } from '../support/servers/manualSamples.ts';
import { serveApp } from '../support/servers/serveApp.ts';

const PROTOCOLS = ['EventSource', 'WebSocket', 'socket.io'];

const openPage = startBrowser();
let url;

beforeAll(async () => {
  const server = await serveApp('live', { plugins: manualSamples() });
  url = server.url;
  return server.close;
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
