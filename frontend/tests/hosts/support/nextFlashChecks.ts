import { expect, test } from 'vitest';
import { expectFlashOnce, expectNoFlash } from '../../support/playwright/flash.ts';
import { hydrated } from './nextHost.ts';

/** Tests of `flashCookie` in real server actions. */
export function testFlash(open) {
  test.each([
    ['Add and redirect', 'About'],
    ['Add and stay', 'New camera'],
  ])('the server action "%s" shows its flash toast once', async (name, heading) => {
    const { page, problems } = await open();
    await page.goto(new URL('/flash', page.url()).href);
    await hydrated(page);
    await page.getByRole('button', { name }).click();
    await page.getByRole('heading', { name: heading }).waitFor();
    await expectFlashOnce(page);
    await page.reload();
    await expectNoFlash(page);
    expect(problems).toEqual([]);
  });
}
