import { toast, ToastProvider } from 'cuelight';
import { afterEach, expect } from 'vitest';
import { commands } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { all, settled } from './dom.ts';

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

/** Everything added to a live region from now on, as "politeness: text". */
export function recordAnnouncements() {
  const said = [];
  const regions = all('.cue-layer [aria-live]:not([aria-live=off])');
  expect(regions).toHaveLength(2);
  // One observer for both, so that the order across them is kept.
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      for (const node of addedNodes) said.push(`${target.ariaLive}: ${node.textContent}`);
    }
  });
  for (const region of regions) observer.observe(region, { childList: true });
  return said;
}

afterEach(async () => {
  toast.dismiss();
  toast.clearHistory();
  await commands.mouse('move', 500, 300);
});
