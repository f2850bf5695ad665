import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import react from '@vitejs/plugin-react';
import { flashCookie } from 'cuelight/server';
import { createStaticHandler, redirect } from 'react-router';
import { build, preview } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { sourceAliases, stylePlugins } from '../../scripts/viteShared.ts';
import { startBrowser } from './support/browser.ts';
import { expectFlashOnce, expectNoFlash, FLASH } from './support/flash.ts';

const openPage = startBrowser();
let url;

const headers = { 'Set-Cookie': flashCookie(FLASH).header };
const actions = createStaticHandler([
  { path: 'add', action: () => redirect('/cameras', { headers }) },
  { path: 'stay', action: () => new Response(null, { status: 204, headers }) },
]);

async function runActions(request, response, next) {
  // A slow page gives the one before it every chance to take the toast.
  if (request.url === '/cameras' && request.headers['sec-fetch-mode'] === 'navigate') await sleep(900);
  if (request.method !== 'POST') return next();
  const reply = await actions.queryRoute(new Request(new URL(request.url, url), { method: 'POST' }));
  response.writeHead(reply.status, Object.fromEntries(reply.headers)).end();
}

beforeAll(async () => {
  const config = {
    configFile: false,
    root: 'frontend/e2e/flashApp',
    logLevel: 'error',
    plugins: [
      react(),
      stylePlugins(),
      { name: 'actions', configurePreviewServer: (server) => void server.middlewares.use(runActions) },
    ],
    resolve: { alias: sourceAliases },
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { outDir: resolve('node_modules/.cache/cuelight/flash-app'), emptyOutDir: true, minify: false },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  url = server.resolvedUrls.local[0];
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
  await other.getByRole('link').waitFor();
  await page.getByRole('button', { name: 'Add and stay' }).click();
  await expectFlashOnce(page);
  await page.close();
  await expectNoFlash(other);
});

test('a tab that is loading a page keeps its toast from another that is on screen', async () => {
  const { page } = await open();
  const other = await page.context().newPage();
  await other.goto(url);
  await other.getByRole('link').waitFor();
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
