import { expect } from 'vitest';
import { toastWith } from './browser.ts';

const added = (page) => toastWith(page, 'Camera added');

/** What both the react-router app and the Next app put in their cookie. */
export const FLASH = { type: 'success', title: 'Camera added', description: 'Café 1+1; 50% <b>' };

/** Waits for the flash toast, and checks that it is alone and that its cookie has gone. */
export async function expectFlashOnce(page) {
  await added(page).getByText(FLASH.description).waitFor();
  expect([await added(page).count(), await page.context().cookies()]).toEqual([1, []]);
}

/** Checks that a page which is showing `FlashToasts` has no flash toast. A toast of its own shows that it is listening. */
export async function expectNoFlash(page) {
  await page.evaluate(() => {
    document.cookie = `cuelight-flash=${encodeURIComponent('{"v":1,"toasts":[{"title":"Marker"}]}')}; Path=/`;
  });
  await toastWith(page, 'Marker').first().waitFor();
  expect(await added(page).count()).toBe(0);
}
