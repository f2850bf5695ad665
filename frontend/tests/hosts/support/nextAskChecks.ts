import { expect, test } from 'vitest';
import { answerPrompts } from '../../support/playwright/browser.ts';
import { question } from '../../support/playwright/guard.ts';
import { arriveAt, follow } from '../../support/playwright/pages.ts';

/** The guard and `confirmDialog` on the page at /ask/save. */
export function testAsking(open) {
  const push = (page, to) => page.evaluate((to) => window.app.router.push(to), to);

  test('asking: the guard lets a saved form go, and what shouldAsk lets pass', async () => {
    const { page, problems } = await open();
    const prompts = answerPrompts(page);
    for (const [leave, heading] of [
      [() => page.getByRole('button', { name: 'Save' }).click(), 'About'],
      [() => follow(page, '/help'), 'Help'],
    ]) {
      await push(page, '/ask/save');
      await page.getByRole('textbox', { name: 'Name' }).fill('Unsaved');
      await leave();
      await arriveAt(page, heading);
    }
    expect([prompts.asked, problems]).toEqual([[], []]);
  });

  test('asking: router.push closes a confirm', async () => {
    const { page, problems } = await open();
    await push(page, '/ask/save');
    await page.getByRole('button', { name: 'Delete' }).click();
    await question(page).waitFor();
    await push(page, '/about');
    await question(page).waitFor({ state: 'detached' });
    expect([await page.evaluate(() => window.answer), problems]).toEqual([false, []]);
  });
}
