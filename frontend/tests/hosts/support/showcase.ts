import { expect } from 'vitest';
import { settled, toastWith } from '../../support/playwright/browser.ts';

export const styleOf = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);

/** Uses a skeleton, a transition, the modal and a promise toast in a host, and checks that each is styled. */
export async function walkShowcase(page) {
  await page.getByText('Ready').waitFor();
  const skeleton = page.getByTestId('skeleton');
  expect([await styleOf(skeleton, 'animationName'), await styleOf(skeleton, 'height')]).toEqual([
    'cue-pulse',
    '48px',
  ]);

  await page.getByRole('button', { name: 'Next step' }).click();
  await page.getByRole('heading', { name: 'Step 2' }).waitFor();

  await page.getByRole('button', { name: 'Open' }).click();
  await page.getByRole('dialog', { name: 'Camera' }).getByRole('button', { name: 'Save' }).click();
  const saved = toastWith(page, 'Saved');
  await saved.waitFor();
  await settled(page);
  expect(await styleOf(page.locator('.cue-modal-panel'), 'borderRadius')).toBe('16px');
  expect([await styleOf(saved, 'backgroundColor'), await styleOf(saved, 'paddingTop')]).toEqual([
    'rgb(26, 26, 26)',
    '14px',
  ]);
  expect(await saved.boundingBox()).toMatchObject({ width: 380, y: 800 - 16 - 50 });

  await saved.getByRole('button', { name: 'Close notification' }).click();
  await saved.waitFor({ state: 'detached' });
  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}
