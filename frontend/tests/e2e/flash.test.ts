import { setTimeout as sleep } from 'node:timers/promises';
import { flashCookie } from 'cuelight/server';
import { chromium } from 'playwright';
import { createStaticHandler, redirect } from 'react-router';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { chromiumLaunchOptions } from '../../scripts/chromium.ts';
import { startBrowser } from '../support/playwright/browser.ts';
import { expectFlashOnce, expectNoFlash, FLASH } from '../support/playwright/flash.ts';
import { serveApp } from '../support/servers/serveApp.ts';

const openPage = startBrowser();
let url;

const headers = { 'Set-Cookie': flashCookie(FLASH).header };
const actions = createStaticHandler([
  { path: 'add', action: () => redirect('/cameras', { headers }) },
  { path: 'add-slowly', action: () => redirect('/cameras?held', { headers }) },
  { path: 'stay', action: () => new Response(null, { status: 204, headers }) },
]);

/** The requests that wait for the test to let them go on. */
const held = [];

async function release() {
  await expect.poll(() => held.length).toBe(1);
  held.pop()();
}

async function runActions(request, response, next) {
  if (['/add-slowly', '/cameras?held'].includes(request.url)) await new Promise((go) => held.push(go));
  if (request.url === '/export') {
    return response.writeHead(200, { ...headers, 'Content-Disposition': 'attachment' }).end('Porch');
  }
  // A slow page gives the one before it every chance to take the toast.
  if (request.url === '/cameras' && request.headers['sec-fetch-mode'] === 'navigate') await sleep(900);
  if (request.method !== 'POST') return next();
  const reply = await actions.queryRoute(new Request(new URL(request.url, url), { method: 'POST' }));
  response.writeHead(reply.status, Object.fromEntries(reply.headers)).end();
}

beforeAll(async () => {
  const plugins = [
    { name: 'actions', configurePreviewServer: (server) => void server.middlewares.use(runActions) },
  ];
  const server = await serveApp('flash', { plugins });
  url = server.url;
  return () => server.close();
});

async function open() {
  const opened = await openPage();
  await opened.page.goto(url);
  return opened;
}

test.each(['Add in the router', 'Add with a page load', 'Add, then load a page'])(
  '"%s" shows the toast on the next page, and not again after a reload or Back',
  async (name) => {
    const { page, problems } = await open();
    await page.getByRole('button', { name }).click();
    await page.getByRole('heading', { name: 'Cameras' }).waitFor();
    await expectFlashOnce(page);
    await page.reload();
    await expectNoFlash(page);
    await page.goBack();
    await page.getByRole('button', { name }).waitFor();
    await expectNoFlash(page);
    expect(problems).toEqual([]);
  },
);

test('an action that stays shows the toast in its own tab, and in no other', async () => {
  const { page } = await open();
  const other = await page.context().newPage();
  await other.goto(url);
  await other.getByRole('link').first().waitFor();
  await page.getByRole('button', { name: 'Add and stay' }).click();
  await expectFlashOnce(page);
  await page.close();
  await expectNoFlash(other);
});

test('a tab that is loading a page keeps its toast from another that is on screen', async () => {
  const { page } = await open();
  const other = await page.context().newPage();
  await other.goto(url);
  await other.getByRole('link').first().waitFor();
  await page.getByRole('button', { name: 'Add with a page load' }).click();
  await expectFlashOnce(page);
  await page.close();
  await expectNoFlash(other);
});

test('a cookie that a back end set for a path of its own is deleted too', async () => {
  const { page } = await openPage();
  const { name, value } = flashCookie(FLASH);
  await page
    .context()
    .addCookies([{ name, value: encodeURIComponent(value), domain: '127.0.0.1', path: '/cameras' }]);
  await page.goto(`${url}cameras`);
  await expectFlashOnce(page);
});

/** Lists each page on which the flash toast is drawn. Playwright cannot look into a page that is being left. */
async function recordShowings(page) {
  const paths = [];
  page.on('console', (message) => message.type() === 'debug' && paths.push(message.text()));
  await page.addInitScript((title) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('.cue-toast')?.textContent.includes(title)) return;
      console.debug(location.pathname);
      observer.disconnect();
    });
    observer.observe(document, { childList: true, subtree: true });
  }, FLASH.title);
  await page.goto(url);
  return paths;
}

test('a click while the server works does not take the toast from the next page', async () => {
  const { page } = await openPage();
  const paths = await recordShowings(page);
  await page.getByRole('button', { name: 'Add on a slow server' }).click({ noWaitAfter: true });
  await page.mouse.click(600, 400);
  await release();
  await expect.poll(() => page.context().cookies()).toHaveLength(1);
  await page.mouse.click(600, 400);
  // The next page takes this long.
  await sleep(700);
  await release();
  await expectFlashOnce(page);
  expect(paths).toEqual(['/cameras']);
});

test('a toast that could not wait for a slow page goes on to it', async () => {
  const { page } = await openPage();
  const paths = await recordShowings(page);
  await page.getByRole('button', { name: 'Add on a slow server' }).click({ noWaitAfter: true });
  await release();
  await expect.poll(() => paths, { timeout: 8000 }).toEqual(['/']);
  await release();
  await page.getByRole('heading', { name: 'Cameras' }).waitFor();
  await expectFlashOnce(page);
});

test("a download's toast shows on its page, and not on the next", async () => {
  const { page } = await open();
  await Promise.all([page.waitForEvent('download'), page.getByRole('link', { name: 'Export' }).click()]);
  await expectFlashOnce(page);
  await page.getByRole('link', { name: 'Load the cameras' }).click();
  await page.getByRole('heading', { name: 'Cameras' }).waitFor();
  await expectNoFlash(page);
});

test('Back and Forward restore pages from the cache, and they still show toasts', async () => {
  const ignoreDefaultArgs = ['--disable-back-forward-cache'];
  const browser = await chromium.launch({ ...chromiumLaunchOptions(), ignoreDefaultArgs });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addInitScript(() =>
    addEventListener('pageshow', ({ persisted }) => (window.wasRestored = persisted)),
  );
  await page.goto(url);
  await page.getByRole('button', { name: 'Add with a page load' }).click();
  await expectFlashOnce(page);
  // Playwright's own locators do not follow a page out of the cache.
  const session = await page.context().newCDPSession(page);
  const run = async (expression) => (await session.send('Runtime.evaluate', { expression })).result.value;
  const toasts = () =>
    run(`[...document.querySelectorAll('.cue-toast-title')].map((each) => each.textContent).join()`);

  await run('history.back()');
  await expect.poll(() => run('location.pathname + " " + window.wasRestored')).toBe('/ true');
  expect(await toasts()).toBe('');
  await run(`fetch('/stay', { method: 'POST' })`);
  await expect.poll(toasts).toBe(FLASH.title);
  await run('history.forward()');
  await expect.poll(() => run('location.pathname + " " + window.wasRestored')).toBe('/cameras true');
});
