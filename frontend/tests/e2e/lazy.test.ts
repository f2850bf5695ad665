import { afterAll, beforeAll, expect, test } from 'vitest';
import { axeViolations, startBrowser, toastWith } from '../support/playwright/browser.ts';
import { serveApp } from '../support/servers/serveApp.ts';

const VIEW_CHUNK = '**/fullView-*.js*';

const openPage = startBrowser();
let app;
beforeAll(async () => void (app = await serveApp('lazy')));
afterAll(() => app.close());

/** Opens the app, with `answer` in place of the server for the view's chunk. */
async function open(answer, props = {}) {
  const opened = await openPage();
  await opened.page.route(VIEW_CHUNK, answer);
  await opened.page.addInitScript((props) => {
    Object.assign(window, { providerProps: props, said: [] });
    new MutationObserver((records) => {
      for (const { target, addedNodes } of records) {
        if (!target.matches?.('.cue-layer > [aria-live]')) continue;
        for (const node of addedNodes) window.said.push(`${target.ariaLive}: ${node.textContent}`);
      }
    }).observe(document, { subtree: true, childList: true });
  }, props);
  await opened.page.goto(app.url);
  await opened.page.getByRole('heading').waitFor();
  return opened;
}

/** A server that answers only once it is released. */
function held() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  return { release, answer: (route) => released.then(() => route.continue()) };
}

const missing = (route) => route.fulfill({ status: 404 });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const plain = (page, text) => page.locator('.cue-plain .cue-toast', { hasText: text });
const full = (page, text) => page.locator('.cue-slot .cue-toast', { hasText: text });
const poll = (page, name) => expect.poll(() => page.evaluate((name) => window[name], name));

test('the view loads with no toast once the browser is idle, and the page keeps what was typed', async () => {
  const { answer, release } = held();
  const { page, problems } = await open(answer);
  await page.getByRole('textbox').fill('Porch');
  release();
  await page.locator('.cue-viewport').waitFor({ state: 'attached' });
  expect(await page.locator('input:focus').inputValue()).toBe('Porch');
  await press(page, 'Save');
  await full(page, 'Saved').waitFor();
  expect(problems).toEqual([]);
});

test('while the chunk hangs a toast shows plainly, and once it comes the full view takes the toast over', async () => {
  const { answer, release } = held();
  const { page, problems } = await open(answer);
  await press(page, 'Delete');
  await plain(page, 'Event deleted').waitFor();
  release();
  await full(page, 'Event deleted').waitFor();
  expect(await toastWith(page, 'Event deleted').count()).toBe(1);
  await press(page, 'Undo');
  await poll(page, 'log').toEqual(['undo']);
  expect(problems).toEqual([]);
});

test.each([
  ['is gone', missing],
  ['is answered with index.html', (route) => route.fulfill({ contentType: 'text/html', body: '<p>App' })],
  ['cannot be reached', (route) => route.abort('internetdisconnected')],
])('when the chunk %s, toasts are shown and spoken, and Undo works', async (_, answer) => {
  const { page } = await open(answer);
  await press(page, 'Delete');
  await poll(page, 'said').toEqual(['polite: Notification: Event deleted Undo']);
  await page.evaluate(() => window.toast.error(new Error('No camera'), { description: 'Check its cable.' }));
  await poll(page, 'said').toContain('assertive: Error: No camera Check its cable.');
  await press(page, 'Undo');
  await press(page, 'Close notification');
  await page.locator('.cue-layer').waitFor({ state: 'detached' });
  await poll(page, 'log').toEqual(['undo']);
});

test('plain toasts pass axe, and stay in reach as modals open and close', async () => {
  const { page } = await open(missing);
  for (const name of ['Open ours', 'Open native']) {
    await press(page, 'Delete');
    await press(page, 'Save');
    await plain(page, 'Saved').waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await press(page, name);
    await press(page, 'Undo');
    await page.getByRole('button', { name: 'Edit' }).press('Escape');
    await page.locator('dialog[open]').waitFor({ state: 'detached' });
    await press(page, 'Close notification');
  }
  await poll(page, 'log').toEqual(['undo', 'undo']);
});

test('the full view comes once the browser is online again', async () => {
  const { page } = await open((route) => route.abort('internetdisconnected'));
  await page.context().setOffline(true);
  await press(page, 'Delete');
  await plain(page, 'Event deleted').waitFor();
  await page.unrouteAll();
  await page.context().setOffline(false);
  await full(page, 'Event deleted').waitFor();
});
