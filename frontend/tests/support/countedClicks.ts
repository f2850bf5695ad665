import { cdp } from 'vitest/browser';

/**
 * Gives a function that clicks the real mouse where an element is now. It takes the click's place in a run, as the
 * system counts it: 2 is the second half of a double click, however long the test waited for it.
 */
export function clickerAt(element) {
  const frame = window.frameElement.getBoundingClientRect();
  const { left, top, width, height } = element.getBoundingClientRect();
  const point = { x: frame.left + left + width / 2, y: frame.top + top + height / 2 };
  return async (clickCount) => {
    for (const type of ['mousePressed', 'mouseReleased']) {
      await cdp().send('Input.dispatchMouseEvent', { type, ...point, button: 'left', clickCount });
    }
  };
}
