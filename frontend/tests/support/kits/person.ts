import { expect } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { all, rect, settled } from '../dom.ts';

const SEEN = { opacityProperty: true, visibilityProperty: true };

const isText = (node) => node instanceof Text;
const hasOwnText = (element, text) =>
  element.textContent === text && (element.matches('button') || [...element.childNodes].some(isText));

/** The last element on screen that has this text to itself, or this `aria-label`. */
export const seen = (name) =>
  all('body *').findLast(
    (each) =>
      (each.ariaLabel === name || hasOwnText(each, name)) &&
      !each.matches('[role=listbox]') &&
      each.checkVisibility(SEEN) &&
      rect(each).width > 1,
  );

/** Whether a screen reader would find an element. */
export function isHeard(element) {
  const confinedTo = all('.cue-modal[open][aria-modal=true]:not([aria-hidden=true],[inert])').at(-1);
  return !element.closest('[aria-hidden=true],[inert]') && (!confinedTo || confinedTo.contains(element));
}

/** Presses the real mouse at a point, on whatever is on top there. */
export async function clickAt(x, y) {
  await commands.mouse('move', x, y);
  await commands.mouse('down');
  await commands.mouse('up');
}

/** Waits for something to be on screen and at rest. */
export async function waitToSee(name) {
  await expect.poll(() => seen(name), { message: `"${name}" on screen` }).toBeDefined();
  await settled();
  return seen(name);
}

/** Waits for something to be off the screen, and for the rest to be at rest. */
export async function waitToLose(name) {
  await expect.poll(() => seen(name), { message: `"${name}" gone` }).toBeUndefined();
  await settled();
}

/** Presses the real mouse where something is drawn. If it is covered, the press goes to what covers it. */
export async function click(name) {
  const { x, y, width, height } = rect(await waitToSee(name));
  await clickAt(x + width / 2, y + height / 2);
}

/** Clicks in a field, types, and checks that the keys arrived. */
export async function typeInto(name) {
  await click(name);
  const before = seen(name).value;
  await userEvent.keyboard('a b');
  expect(seen(name).value.length - before.length).toBe(3);
}

export const escape = () => userEvent.keyboard('{Escape}');
