import axe from 'axe-core';
import { chromium } from 'playwright';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { chromiumLaunchOptions } from '../../../scripts/chromium.ts';

/** One Chromium for a test file, with real scrollbars. The result opens a page that lasts for one test. */
export function startBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ ...chromiumLaunchOptions(), ignoreDefaultArgs: ['--hide-scrollbars'] });
  });
  afterAll(() => browser?.close());

  return async function openPage(options = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    onTestFinished(() => context.close());
    context.setDefaultTimeout(15_000);
    const page = await context.newPage();
    const problems = [];
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()),
    );
    page.on('pageerror', (error) => problems.push(error.message));
    return { page, problems };
  };
}

/** Waits until nothing that has an end is animating, apart from a countdown. */
export const settled = (page) =>
  page.waitForFunction(() =>
    document.getAnimations().every(({ effect }) => effect.getComputedTiming().endTime > 2000),
  );

export async function axeViolations(page) {
  await settled(page);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

export const toastWith = (page, text) => page.locator('.cue-toast', { hasText: text });

/** Answers every prompt with `accept` as it is at the time, and lists the prompts' kinds. */
export function answerPrompts(page) {
  const state = { accept: false, asked: [] };
  page.on('dialog', async (dialog) => {
    await (state.accept ? dialog.accept() : dialog.dismiss());
    state.asked.push(dialog.type());
  });
  return state;
}
