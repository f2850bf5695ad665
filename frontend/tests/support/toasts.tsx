import { toast, ToastProvider } from 'cuelight';
import { afterEach, expect } from 'vitest';
import { commands } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { all, settled } from './dom.ts';

export { recordAnnouncements } from './announcements.ts';

export const STAYS = { duration: Infinity };

export const cards = () => all('.cue-toast[data-state=open]');
export const titles = () =>
  cards().map((each) => (each.querySelector('.cue-toast-title') ?? each).textContent);
export const card = (text) => cards().find((each) => each.textContent.includes(text));

/** Waits for a toast to be on screen and at rest. */
export async function shown(text) {
  await expect.poll(() => card(text)).toBeDefined();
  await settled();
  return card(text);
}

export const mount = (props = {}, children = null) =>
  render(<ToastProvider {...props}>{children}</ToastProvider>);

afterEach(async () => {
  toast.dismiss();
  toast.clearHistory();
  await commands.mouse('move', 500, 300);
});
