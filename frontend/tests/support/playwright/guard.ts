import { expect } from 'vitest';
import { answerPrompts } from './browser.ts';

/** On a page with a text field: each way to leave asks once, staying keeps URL and value, and agreeing leaves. */
export async function checkGuard(page, field, ways) {
  const prompts = answerPrompts(page);
  await field.fill('Unsaved');
  const url = page.url();
  const all = {
    ...ways,
    back: () => page.evaluate(() => history.back()),
    reload: () => page.evaluate(() => void setTimeout(() => location.reload())),
  };
  for (const [way, leave] of Object.entries(all)) {
    prompts.asked.length = 0;
    await leave();
    await expect
      .poll(() => prompts.asked, { message: way })
      .toEqual([way === 'reload' ? 'beforeunload' : 'confirm']);
    await expect.poll(() => page.evaluate(() => location.href), { message: way }).toBe(url);
    expect(await field.inputValue(), way).toBe('Unsaved');
  }
  Object.assign(prompts, { accept: true, asked: [] });
  await ways.link();
  await field.waitFor({ state: 'detached' });
  expect(prompts.asked).toEqual(['confirm']);
}

export const question = (page) => page.getByRole('alertdialog');

/** Presses one of `confirmDialog`'s buttons, and waits until the dialog has gone. */
export async function answer(page, name) {
  await question(page).getByRole('button', { name }).click();
  await page.locator('.cue-modal').waitFor({ state: 'detached' });
}

/**
 * On the test app's form that asks with `confirmDialog`, reached by a link from the home page: each way to leave asks once, with the
 * address as it was; a no changes nothing; and a yes leaves, once. `ways` gives each one's action and where it leads.
 */
export async function checkAsk(page, openForm, ways) {
  const prompts = answerPrompts(page);
  const field = page.getByLabel('Name');
  const whereabouts = () =>
    page.evaluate(() => ({
      href: location.href,
      index: navigation.currentEntry.index,
      length: history.length,
    }));
  const all = { ...ways, back: { leave: () => page.evaluate(() => history.back()), heading: 'Home' } };

  for (const [way, { leave, heading }] of Object.entries(all)) {
    await openForm();
    await field.fill(way);
    const before = await whereabouts();

    for (const button of ['Cancel', 'Confirm']) {
      await page.evaluate(() => (window.asked = []));
      await leave();
      await expect
        .poll(() => page.evaluate(() => window.asked), { message: way })
        .toEqual([`Really? at ${before.href}`]);
      expect([await whereabouts(), await field.inputValue()], way).toEqual([before, way]);
      await answer(page, button);
    }

    await page.locator('h1:focus', { hasText: heading }).waitFor();
    expect((await whereabouts()).index, way).toBe(before.index + (way === 'back' ? -1 : 1));
    expect([await page.evaluate(() => window.asked.length), prompts.asked], way).toEqual([1, []]);
  }
}
