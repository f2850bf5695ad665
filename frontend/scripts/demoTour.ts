// What the README's picture shows. The pauses are for whoever watches.
import { setTimeout as pause } from 'node:timers/promises';
import type { Locator, Page } from 'playwright';
import { DEMO_TOKEN } from '../demo/model.ts';

/** Events come only when the tour asks for them, and the overview's chart fails once. */
const CONTROLS = { eventsPerMinute: 0, isChartBroken: true };

const CAPTION_STYLE = `position: fixed; z-index: 2147483647; left: 12px; bottom: 16px; box-sizing: border-box; width: 200px;
  padding: 12px 14px; border-radius: 12px; background: #f5f5f5; color: #18181b; font-size: 16px; line-height: 22px; font-weight: 600`;
const RING_STYLE = `inset: auto; width: 36px; height: 36px; margin: -18px; padding: 0; border: 2px solid #fff; border-radius: 50%;
  background: rgb(255 255 255 / 0.25); pointer-events: none`;

/** Says what is being shown. It is outside the body, where a modal leaves it alone. */
function caption(page: Page, text: string): Promise<void> {
  return page.evaluate(
    ({ text, style }) => {
      document.querySelector('html > p')?.remove();
      const element = Object.assign(document.createElement('p'), { textContent: text, style });
      element.style.fontFamily = getComputedStyle(document.body).fontFamily;
      document.documentElement.append(element);
    },
    { text, style: CAPTION_STYLE },
  );
}

/** Marks a control and then clicks it, because a recording has no pointer. */
async function tap(control: Locator): Promise<void> {
  const ring = await control.evaluateHandle((element, style) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const ring = Object.assign(document.createElement('div'), { popover: 'manual', style });
    Object.assign(ring.style, { left: `${x + width / 2}px`, top: `${y + height / 2}px` });
    document.documentElement.appendChild(ring).showPopover();
    return ring;
  }, RING_STYLE);
  await pause(300);
  await ring.evaluate((element) => element.remove());
  await control.click({ force: true });
  // Off the page's controls, so that whatever comes under the pointer is not lit up.
  await control.page().mouse.move(0, 0);
}

/** Opens the demo where the tour starts. */
export async function openTour(page: Page, url: string): Promise<void> {
  await page.addInitScript(
    (controls) => localStorage.setItem('lookout.controls', JSON.stringify(controls)),
    CONTROLS,
  );
  await page.goto(`${url}timeline`);
  await page.getByRole('list', { name: 'Events' }).waitFor();
  await caption(page, 'Delete a row, and undo it');
  await pause(1000);
}

/** Goes through the demo's parts. */
export async function playTour(page: Page, url: string): Promise<void> {
  const button = (name: string | RegExp): Locator => page.getByRole('button', { name });

  await pause(400);
  await tap(button(/^Delete/).nth(1));
  await pause(900);
  await tap(button('Undo'));
  await pause(700);

  await caption(page, 'Toasts stay above any modal');
  await tap(page.locator('article button').first());
  await pause(400);
  await tap(button('Save clip'));
  await pause(1400);
  await tap(page.getByRole('dialog').getByRole('button', { name: 'Close', exact: true }));
  await pause(400);

  await caption(page, 'A feed holds still, and toasts group');
  await page.evaluate(() => scrollTo(0, 230));
  // Events happen at the pace of each listener, and the page hears them too.
  const stream = await fetch(`${url}api/stream?token=${DEMO_TOKEN}&perMinute=450`);
  await page.locator('.cue-toast', { hasText: '×3' }).waitFor();
  await stream.body?.cancel();
  // The notice waits two seconds before it shows.
  await fetch(`${url}api/stream`, { method: 'DELETE', headers: { Authorization: `Bearer ${DEMO_TOKEN}` } });
  await pause(700);
  await tap(button(/new events/));

  await button('Retry').waitFor();
  await caption(page, 'A lost connection says so');
  await pause(1000);
  await tap(button('Retry'));
  await pause(1300);

  await caption(page, 'A widget fails alone, and can be retried');
  await tap(page.getByRole('link', { name: 'Overview', exact: true }));
  await button('Try again').waitFor();
  await pause(1000);
  await tap(button('Try again'));
  await pause(400);
}
