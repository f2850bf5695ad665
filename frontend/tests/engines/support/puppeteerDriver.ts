import puppeteer, { type KeyInput, type LaunchOptions as PuppeteerOptions } from 'puppeteer-core';
import { chromiumLaunchOptions } from '../../../scripts/chromium.ts';
import type { Driver, LaunchOptions } from './driver.ts';

async function launch(options: PuppeteerOptions): Promise<Driver> {
  const browser = await puppeteer.launch({ ...options, defaultViewport: { width: 1024, height: 700 } });
  const page = await browser.newPage();
  const { mouse, keyboard } = page;
  return {
    version: await browser.version(),
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    moveTo: ({ x, y }) => mouse.move(x, y),
    click: ({ x, y }) => mouse.click(x, y),
    holdMouse: () => mouse.down(),
    releaseMouse: () => mouse.up(),
    async press(keys) {
      for (const key of keys) await keyboard.down(key as KeyInput);
      for (const key of keys.toReversed()) await keyboard.up(key as KeyInput);
    },
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}

export function launchChromium({ reducedMotion }: LaunchOptions): Promise<Driver> {
  const { executablePath, args = [] } = chromiumLaunchOptions();
  const motion = reducedMotion ? '--force-prefers-reduced-motion' : '--force-prefers-no-reduced-motion';
  // Playwright, which starts it for the other tests, does without the sandbox too. It cannot run as root.
  return launch({ executablePath, args: [...args, '--no-sandbox', motion] });
}

export function launchFirefox(executablePath: string, { reducedMotion }: LaunchOptions): Promise<Driver> {
  const extraPrefsFirefox = { 'ui.prefersReducedMotion': reducedMotion ? 1 : 0 };
  return launch({ browser: 'firefox', executablePath, extraPrefsFirefox });
}
