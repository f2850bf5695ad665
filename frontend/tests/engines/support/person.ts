import { expect } from 'vitest';
import type { Driver } from './driver.ts';

/** What a person does and sees, in any engine. */
export function createPerson(driver: Driver) {
  const run = (script, ...args) => driver.evaluate(`(${script})(...${JSON.stringify(args)})`);

  /** Waits until nothing that has an end is still animating. */
  async function settled() {
    const countMoving = async () => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const hasEnd = ({ effect }) => effect.getComputedTiming().endTime < 2000;
      return document.getAnimations().filter((each) => each.playState === 'running' && hasEnd(each)).length;
    };
    await expect.poll(() => run(countMoving)).toBe(0);
  }

  /** The centre of the last element with this text, if nothing covers it there. */
  function findInReach(selector, text) {
    const element = [...document.querySelectorAll(selector)].findLast((each) =>
      each.textContent.includes(text),
    );
    if (!element) return null;
    const { left, top, width, height } = element.getBoundingClientRect();
    const point = { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
    return element.contains(document.elementFromPoint(point.x, point.y)) ? point : null;
  }

  async function find(selector, text = '') {
    await expect
      .poll(() => run(findInReach, selector, text), { message: `${selector} ${text}` })
      .toBeTruthy();
    await settled();
    return run(findInReach, selector, text);
  }

  return {
    run,
    settled,
    find,
    click: async (text, selector = 'button') => driver.click(await find(selector, text)),
    press: (...keys) => driver.press(keys),
    async type(text) {
      for (const character of text) await driver.press([character]);
    },
    texts: (selector) =>
      run((selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent), selector),
    /** The label or the text of what has focus. */
    focused: () =>
      run(() => {
        const element = document.activeElement;
        return element === document.body ? 'body' : (element.ariaLabel ?? element.textContent);
      }),
  };
}
