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
