import { expect, onTestFinished, vi } from 'vitest';

export const all = (selector) => [...document.querySelectorAll(selector)];
export const one = (selector) => document.querySelector(selector);
export const rect = (element) => element.getBoundingClientRect();
export const nextFrame = () => new Promise(requestAnimationFrame);

/** Waits until nothing that has an end is still animating. */
export async function settled() {
  await nextFrame();
  await nextFrame();
  await expect
    .poll(
      () => document.getAnimations().filter((each) => each.effect.getTiming().iterations < Infinity).length,
    )
    .toBe(0);
}

/** Reads something on every frame until a condition holds, and gives all the readings. */
export async function sampleUntil(isDone, read) {
  const samples = [read()];
  for (let frames = 0; !isDone(); frames++) {
    if (frames > 600) throw new Error('The condition never held.');
    await nextFrame();
    samples.push(read());
  }
  return samples;
}

/** Collects console output of one level for the rest of the test, and gives a reader of its text. */
export function capture(level) {
  const spy = vi.spyOn(console, level).mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([first]) => String(first)).join('\n');
}

/** Makes the page report itself hidden, and gives the function that shows it again. */
export function hideTab() {
  const set = (hidden) => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  };
  set(true);
  onTestFinished(() => void delete document.hidden);
  return () => set(false);
}

/** The text of the page that a person sees, which during an exit is the old one's picture. */
export function pageInSight() {
  const { textContent, inert } = one('.cue-page:not([data-cue-waiting])');
  return inert ? `${textContent}, inert` : textContent;
}
