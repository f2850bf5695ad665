import * as adapter from 'cuelight/sonner';
import * as sonner from 'sonner';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { one, rect, settled } from '../../../tests/support/dom.ts';

/** Where a library puts a toast: its sides, and the one of its top and bottom that is at the window's edge. */
async function placeIn({ toast, Toaster }, props) {
  const screen = await render(<Toaster {...props} />);
  toast('Here');
  await expect.poll(() => one('[data-sonner-toast][data-mounted=true]')?.textContent).toBe('Here');
  await settled();
  const { left, right, top, bottom } = rect(one('[data-sonner-toast]'));
  toast.dismiss();
  await screen.unmount();
  return [left, right, props.position.startsWith('top') ? top : bottom].map(Math.round);
}

test.each([
  ['top-right', { top: 80 }, 1024],
  ['top-right', { top: '5rem' }, 375],
  ['top-left', { marginTop: 56, marginLeft: '2em', fontSize: 14 }, 1024],
  ['bottom-right', { right: 0, bottom: '10vh', left: 'auto' }, 1024],
  ['bottom-right', { left: 100 }, 1024],
  ['top-center', { left: 'calc(50% + 120px)' }, 1024],
  ['bottom-center', { marginLeft: 120 }, 1024],
  ['top-center', { left: '50%', transform: 'translateX(-50%)' }, 1024],
])('at %s with the style %o, %i px wide, a toast is where sonner has it', async (position, style, width) => {
  await page.viewport(width, 768);
  const props = { position, style, offset: { top: 40 } };
  expect(await placeIn(adapter, props)).toEqual(await placeIn(sonner, props));
});
