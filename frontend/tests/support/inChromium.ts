import { playwright } from '@vitest/browser-playwright';
import type { Page } from 'playwright';
import type { BrowserCommand, BrowserConfigOptions } from 'vitest/node';
import { chromiumLaunchOptions } from '../../scripts/chromium.ts';

const emulateMedia: BrowserCommand<Parameters<Page['emulateMedia']>> = ({ page }, media) =>
  page.emulateMedia(media);

/** Drives the real mouse, at a point in the test's own frame. */
const mouse: BrowserCommand<[action: 'move' | 'down' | 'up' | 'wheel', x?: number, y?: number]> = async (
  { page, iframe },
  action,
  x = 0,
  y = 0,
) => {
  if (action === 'wheel') return page.mouse.wheel(x, y);
  if (action !== 'move') return page.mouse[action]();
  const frame = await iframe.owner().boundingBox();
  return page.mouse.move((frame?.x ?? 0) + x, (frame?.y ?? 0) + y, { steps: 4 });
};

/** Runs a project's tests inside Chromium, each file in a page of its own, which always has focus. */
export const inChromium = (): BrowserConfigOptions => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  // The page is larger than any test's frame, so the frame is never scaled.
  provider: playwright({
    launchOptions: chromiumLaunchOptions(),
    contextOptions: { viewport: { width: 1600, height: 1000 } },
  }),
  viewport: { width: 1024, height: 768 },
  instances: [{ browser: 'chromium' }],
  commands: { emulateMedia, mouse },
});
