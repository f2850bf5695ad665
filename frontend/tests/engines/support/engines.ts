import { findOnPath } from '../../../scripts/chromium.ts';
import type { Driver, LaunchOptions } from './driver.ts';
import { launchChromium, launchFirefox } from './puppeteerDriver.ts';
import { launchWebKit } from './webkitDriver.ts';

function find(names: string[], packages: string): string {
  const path = findOnPath(names);
  if (!path) throw new Error(`${names[0]} is not on PATH. On Debian: sudo apt-get install ${packages}`);
  return path;
}

/** How to start each engine. */
export const ENGINES: Record<string, (options: LaunchOptions) => Promise<Driver>> = {
  Chromium: launchChromium,
  Firefox: (options) => launchFirefox(find(['firefox-esr', 'firefox'], 'firefox-esr'), options),
  WebKit: (options) => launchWebKit(find(['WebKitWebDriver'], 'webkit2gtk-driver xvfb xauth'), options),
};
