import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from 'playwright';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The first of these programs that is on PATH. */
export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findChromium(): string | undefined {
  const configured = process.env.CHROMIUM_PATH;
  if (configured && !existsSync(configured)) {
    throw new Error(`CHROMIUM_PATH is "${configured}", but no such file exists. Correct it or unset it.`);
  }
  return configured || (findOnPath(NAMES) ?? [chromium.executablePath()].find(existsSync));
}

/** Installs Chromium if there is none, or throws with what to do by hand. */
export function ensureChromium(): void {
  const canUseApt = process.getuid?.() === 0 && findOnPath(['apt-get']);
  const installers = [
    ...(canUseApt ? ['apt-get update && apt-get install -y chromium'] : []),
    'npx playwright install --no-shell chromium',
  ];
  for (const command of installers) {
    if (findChromium()) return;
    console.log(`No Chromium found. Running: ${command}`);
    spawnSync(command, { stdio: 'inherit', shell: true });
  }
  if (findChromium()) return;
  throw new Error(
    'No Chromium was found, and none could be installed. Install Chromium or Chrome ' +
      '(on Debian: sudo apt-get install chromium), then put it on PATH or set CHROMIUM_PATH to its executable.',
  );
}

/** Chromium heeds only the last list of features to turn off, so this one also has what Playwright's would. */
const FEATURES_OFF = [
  // Each new window would load its address bar's two popups, unseen, for over a second of processor time.
  ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'PreloadTopChromeWebUI'],
  // These get in the way of driving a page.
  ['AvoidUnnecessaryBeforeUnloadCheckSync', 'AvoidCorsURLLoaderRestartOnRedirect', 'PaintHolding'],
  ['DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable'],
  // These go to the network.
  ['AimEnabled', 'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying'],
  ['OptimizationHints', 'PreconnectToSearch'],
].flat();

/** How tests and benchmarks start Chromium. */
export function chromiumLaunchOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: ['--disable-quic', `--disable-features=${FEATURES_OFF.join()}`],
  };
}
