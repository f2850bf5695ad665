import { Slider } from '@mui/material';
import { toast, ToastProvider } from 'cuelight';
import { expect, test, vi } from 'vitest';
import { cdp, commands, page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { nextFrame, one, rect, settled } from '../../../../tests/support/dom.ts';
import { card, mount, shown, STAYS, titles } from '../../../../tests/support/toasts.tsx';

const centreOf = (element) => ({
  x: rect(element).x + rect(element).width / 2,
  y: rect(element).y + rect(element).height / 2,
});

async function swipeWithFinger({ x, y }, byX, byY) {
  const touch = (type, touchPoints) => cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', [{ x, y }]);
  for (let step = 1; step <= 6; step++) {
    await touch('touchMove', [{ x: x + (byX * step) / 6, y: y + (byY * step) / 6 }]);
    await nextFrame();
  }
  await touch('touchEnd', []);
}

async function clickAt({ x, y }, clickCount) {
  for (const type of ['mousePressed', 'mouseReleased'])
    await cdp().send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount });
}

test.each([
  ['sideways', 120, 0],
  ['towards the edge', 0, 60],
])('a finger that starts on the words swipes the toast away %s', async (_, byX, byY) => {
  await mount({ offset: 100 });
  toast('Swipe me', STAYS);
  await swipeWithFinger(centreOf((await shown('Swipe me')).querySelector('.cue-toast-title')), byX, byY);
  await expect.poll(() => toast.getToasts()).toEqual([]);
});

test('a finger scrolls words that are too long, and leaves the toast at rest', async () => {
  await mount();
  toast('Long', { ...STAYS, description: 'word '.repeat(2000) });
  const content = (await shown('Long')).querySelector('.cue-toast-content');
  await swipeWithFinger(centreOf(content), 0, -150);
  await expect.poll(() => content.scrollTop).toBeGreaterThan(50);
  await expect.poll(() => one('.cue-slot').dataset.swiping).toBe('false');
  expect(toast.getToasts()).toHaveLength(1);
});

test.each([
  ['a range input', <input id="control" key="" type="range" aria-label="Volume" />],
  ["a kit's slider", <Slider id="control" key="" aria-label="Volume" />],
  [
    'the icon of a button',
    <button key="">
      <b id="control">Hold</b>
    </button>,
  ],
])('a drag on %s is no swipe', async (_, control) => {
  await mount();
  toast('Volume', { ...STAYS, description: control });
  await shown('Volume');
  const { x, y } = centreOf(one('#control'));
  await commands.mouse('move', x, y);
  await commands.mouse('down');
  await commands.mouse('move', x + 120, y);
  await commands.mouse('up');
  await settled();
  expect(toast.getToasts()).toHaveLength(1);
});

test('the second click of a double click reaches neither the next toast nor the page', async () => {
  const onPageClick = vi.fn();
  await mount(
    { closeButton: 'always' },
    <button style={{ position: 'fixed', inset: 0, width: '100%' }} onClick={onPageClick}>
      Page
    </button>,
  );
  toast('Upper', STAYS);
  toast('Lower', STAYS);
  const point = centreOf((await shown('Lower')).querySelector('button'));
  for (const left of [['Upper'], []]) {
    await clickAt(point, 1);
    await expect.poll(titles).toEqual(left);
    await expect.poll(() => document.querySelectorAll('.cue-slot').length).toBe(left.length);
    await settled();
    await clickAt(point, 2);
    expect([toast.getToasts().length, onPageClick.mock.calls]).toEqual([left.length, []]);
  }
});

test('a click on a toast is no click on what rendered the provider', async () => {
  const onClick = vi.fn();
  await render(
    <div role="presentation" onClick={onClick}>
      <ToastProvider />
    </div>,
  );
  toast('Hello', { ...STAYS, action: { label: 'Act' } });
  await page.getByRole('button', { name: 'Act' }).click();
  expect([toast.getToasts(), onClick.mock.calls]).toEqual([[], []]);
});

test('the answer to a real click or shortcut passes a backlog, and a toast that follows typing does not', async () => {
  await mount(
    { limit: 1 },
    <>
      <input aria-label="Name" onKeyDown={({ key }) => toast.info(`Key ${key}`, STAYS)} />
      <button onClick={() => toast.success('Saved', STAYS)}>Save</button>
    </>,
  );
  // An earlier test's click may still allow one answer of this type.
  toast.dismiss(toast.info('Earlier answer'));
  for (let index = 0; index < 20; index++) toast.error(`Error ${index}`, { duration: 600_000 });
  await shown('Error 0');
  one('input').focus();
  await userEvent.keyboard('a{Control>}{ArrowLeft}{/Control}');
  await expect.element(page.getByText('+22 more')).toBeVisible();
  expect(titles()).toEqual(['Error 0']);
  await userEvent.keyboard('{Enter}');
  await expect.poll(titles).toEqual(['Key Enter']);
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(titles).toEqual(['Saved']);
});

test('focus survives a button that goes from its toast, and the Clear button going', async () => {
  await mount({ limit: 1 }, <input aria-label="Origin" />);
  one('input').focus();
  toast.error('Failed', {
    ...STAYS,
    id: 'job',
    action: { label: 'Retry', onClick: () => toast.loading('Retrying', { id: 'job' }) },
  });
  await shown('Failed');
  await userEvent.keyboard('{Alt>}t{/Alt}{Tab}{Enter}');
  await expect.poll(() => card('Retrying') === document.activeElement).toBe(true);

  toast.loading('Waiting');
  await expect.element(page.getByText('+1 more')).toBeVisible();
  one('.cue-backlog button').focus();
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByLabelText('Origin')).toHaveFocus();
});
