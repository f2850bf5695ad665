import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { chromiumLaunchOptions } from '../../../scripts/chromium.ts';
import { serveApp } from '../../support/servers/serveApp.ts';
import { createDesktop } from './desktop.ts';
import { assertNoOtherOrca, startOrca } from './orca.ts';
import { assertInstalled } from './programs.ts';

/** A person with a keyboard, and with one Orca and one Chromium for all the tests of a file. */
export function startListener() {
  let app, desktop, orca, browser, page;
  /** How many of Orca's utterances came before the last action. */
  let heardBefore = 0;
  let markers = 0;

  beforeAll(async () => {
    assertInstalled();
    assertNoOtherOrca();
    desktop = createDesktop();
    app = await serveApp('speech');
    await desktop.open();
    orca = await startOrca(desktop);
    const { executablePath, args } = chromiumLaunchOptions();
    browser = await chromium.launch({
      executablePath,
      args: [...args, '--force-renderer-accessibility'],
      headless: false,
      env: desktop.env,
    });
    page = await browser.newPage({ viewport: null });
    await visit(app.url);
  });

  afterAll(async () => {
    await browser?.close();
    await orca?.stop();
    await desktop?.close();
    await app?.close();
  });

  const heard = () => orca.said().slice(heardBefore).join(' ');

  function forget() {
    heardBefore = orca.said().length;
  }

  /** Waits until Orca has said this since the last action. */
  async function hears(words) {
    await vi.waitFor(() => expect(heard()).toMatch(words), { timeout: 10_000 });
  }

  /** Loads a page, and waits until Orca has taken it in. */
  async function visit(url) {
    forget();
    await page.goto(url);
    // Focus starts in the address bar.
    await page.bringToFront();
    await hears('Finished loading');
  }

  /** Presses a key, and waits to hear these words if there are any. */
  async function press(chord, words) {
    forget();
    await desktop.press(chord);
    if (words) await hears(words);
  }

  /** Runs a function in the page, as an app's own code would with no key pressed. */
  async function run(action, argument) {
    forget();
    await page.evaluate(action, argument);
  }

  /** All that Orca says of the last action. A marker goes through its queue last, so nothing more can be on its way. */
  async function allHeard() {
    const marker = `Marker ${++markers}`;
    await page.evaluate((text) => (document.getElementById('marker').textContent = text), marker);
    await hears(marker);
    return heard().replace(marker, '').trim();
  }

  async function tabToStartOf(scene) {
    await page.bringToFront();
    await run((name) => window.showScene(name), scene);
    await allHeard();
    await press('Tab', 'Start push button');
  }

  /** Shows one of the app's scenes, with focus on the control before it. Orca at times stops following focus. */
  async function open(scene) {
    await tabToStartOf(scene).catch(async (error) => {
      console.warn(`Orca did not speak a plain button, so it starts again. ${error.message}`);
      await orca.stop();
      orca = await startOrca(desktop);
      await tabToStartOf(scene);
    });
  }

  return { open, visit, press, run, hears, allHeard, page: () => page };
}
