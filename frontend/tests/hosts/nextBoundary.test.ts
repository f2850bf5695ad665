import { beforeAll, describe, expect, test, vi } from 'vitest';
import { startBrowser } from '../support/playwright/browser.ts';
import { follow } from '../support/playwright/pages.ts';
import { startReplyServer } from '../support/servers/replyServer.ts';
import { createHost, locked } from './support/hosts.ts';
import { expectViewOutsideFirstPage } from './support/lazyView.ts';
import { hydrated } from './support/nextHost.ts';
import { walkShowcase } from './support/showcase.ts';

const openPage = startBrowser();
const { serve } = startReplyServer();

/** The requests that the server component is waiting on. */
const held = [];
let port;
beforeAll(() => void ({ port } = new URL(serve((response) => held.push(response)))));

async function answer(status, text) {
  await vi.waitUntil(() => held.length > 0, 15_000);
  held.shift().writeHead(status).end(text);
}

describe.each([
  ['16', locked('next', 'react', 'react-dom', 'typescript', '@types/react')],
  ['14', ['next@14', 'typescript@5', 'react@18', 'react-dom@18', '@types/react@18']],
])('AsyncBoundary and cuelight/lazy under Next %s', (_, packages) => {
  const host = createHost('next-boundary');
  let url;

  beforeAll(async () => {
    await host.install([...packages, ...locked('@types/node')]);
    url = await host.serveNext();
  });

  async function open(path) {
    const opened = await openPage();
    await opened.page.goto(url + path, { waitUntil: 'commit' });
    await hydrated(opened.page);
    return opened;
  }

  test('a streamed fallback holds its room unseen, shows after its delay, and gives way to the content', async () => {
    const { page, problems } = await open(`/stream?port=${port}`);
    await page.getByRole('heading', { name: 'Overview' }).waitFor();
    const skeleton = page.getByTestId('stats-card-skeleton');
    const look = () => skeleton.evaluate((card) => [card.offsetHeight, getComputedStyle(card).visibility]);
    expect(await look()).toEqual([118, 'hidden']);
    await skeleton.evaluate((card) => card.parentElement.getAnimations()[0].finish());
    expect(await look()).toEqual([118, 'visible']);

    await answer(200, 'No cameras');
    await page.getByText('No cameras').waitFor();
    expect([await skeleton.count(), problems]).toEqual([0, []]);
  });

  test("a server component's error stays inside, and a retry that refreshes mends it", async () => {
    const { page } = await open(`/stream?port=${port}`);
    await answer(500);
    expect(await page.locator('.cue-error-state').textContent()).toBe(
      'Cameras could not be shownSomething went wrong!Try again',
    );
    await page.getByRole('heading', { name: 'Overview' }).waitFor();
    await page.getByRole('button', { name: 'Try again' }).click();
    await answer(200, 'No cameras');
    await page.getByText('No cameras').waitFor();
  });

  test.each([
    ['/redirect', 'Home'],
    ['/missing', 'No such page'],
  ])('%s passes through, on a first load and after a link', async (path, name) => {
    const first = await open(path);
    await first.page.getByRole('heading', { name }).waitFor();
    const { page } = await open('/lazy');
    await follow(page, path);
    await page.getByRole('heading', { name }).waitFor();
  });

  test("the lazy provider's children come from the server, and its view is in a chunk of its own", async () => {
    expect(await (await fetch(`${url}/toasts`)).text()).toContain('<h1>Toasts</h1>');
    const { page, problems } = await open('/toasts');
    await walkShowcase(page);
    await expectViewOutsideFirstPage(page);
    expect(problems).toEqual([]);
  });

  test('a chunk that is gone offers Reload, or says that the browser is offline, and a link clears it', async () => {
    const { page } = await open('/lazy');
    await page.waitForLoadState();
    await page.route('**/_next/static/**', (route) => route.fulfill({ status: 404 }));
    await page.getByRole('button', { name: 'Show the chart' }).click();
    await page.getByRole('button', { name: 'Reload' }).waitFor();
    await page.unrouteAll();
    await page.context().setOffline(true);
    await page.getByText('You are offline').waitFor();
    await page.context().setOffline(false);

    await follow(page, '/');
    await page.getByRole('heading', { name: 'Home' }).waitFor();
    expect(await page.locator('.cue-error-state').count()).toBe(0);
  });
});
