import { CloseButton, toast } from 'cuelight';
import { describe, expect, test, vi } from 'vitest';
import { cdp, commands, page, userEvent } from 'vitest/browser';
import { all, hideTab, one, rect, settled } from '../../../../tests/support/dom.ts';
import { card, cards, mount, shown, STAYS, titles } from '../../../../tests/support/toasts.tsx';

const LONG = { duration: 600_000 };
const button = (name) => page.getByRole('button', { name });
const isPaused = (text) => () => card(text).hasAttribute('data-paused');
const HOTKEY = '{Alt>}t{/Alt}';

async function drag(element, x, y) {
  const [startX, startY] = [rect(element).x + 200, rect(element).y + 8];
  await commands.mouse('move', startX, startY);
  await commands.mouse('down');
  await commands.mouse('move', startX + x, startY + y);
  await commands.mouse('up');
}

describe('pausing', () => {
  test('hover pauses the timer and its countdown', async () => {
    await mount({ showCountdown: true });
    toast('Timed', LONG);
    await expect.poll(() => card('Timed')?.getAnimations()).toEqual([]);
    const countdown = () => one('.cue-toast-progress > div').getAnimations()[0].playState;
    expect(countdown()).toBe('running');
    await userEvent.hover(card('Timed'));
    await expect.poll(countdown).toBe('paused');
    await commands.mouse('move', 10, 10);
    await expect.poll(countdown).toBe('running');
  });

  test('a toast that lands under a resting pointer runs on, until the pointer moves', async () => {
    await mount();
    const [x, y] = [innerWidth - 100, innerHeight - 40];
    await commands.mouse('move', x, y);
    toast('Timed', LONG);
    const timed = await shown('Timed');
    await expect.poll(() => timed.matches(':hover')).toBe(true);
    await commands.mouse('move', x, y);
    await settled();
    expect(isPaused('Timed')()).toBe(false);
    await commands.mouse('move', x - 4, y);
    await expect.poll(isPaused('Timed')).toBe(true);
  });

  test('so does one that slides under it in place of a closed toast, and a pile stays open', async () => {
    await mount({ expand: false });
    for (const title of ['Top', 'Middle', 'Bottom']) toast(title, LONG);
    await userEvent.hover(await shown('Bottom'));
    await expect.poll(() => all('[data-behind]')).toEqual([]);
    await userEvent.click(card('Bottom').querySelector('button'));
    await expect.poll(() => all('.cue-toast').length).toBe(2);
    await expect.poll(() => card('Middle').matches(':hover')).toBe(true);
    await settled();
    expect([isPaused('Middle')(), all('[data-behind]')]).toEqual([false, []]);
  });

  test("a screen reader's caret pauses it as focus does, until it goes elsewhere, and Escape still closes it", async () => {
    await mount({}, <p>The page</p>);
    toast('Timed', LONG);
    const timed = await shown('Timed');
    const readAt = (element) => getSelection().collapse(element.firstChild, 1);
    await userEvent.keyboard(HOTKEY);
    timed.blur();
    readAt(one('.cue-toast-title'));
    await settled();
    await expect.poll(isPaused('Timed')).toBe(true);
    readAt(page.getByText('The page').element());
    await expect.poll(isPaused('Timed')).toBe(false);
    readAt(one('.cue-toast-title'));
    await expect.poll(isPaused('Timed')).toBe(true);
    await userEvent.keyboard('{Escape}');
    await expect.poll(titles).toEqual([]);
  });

  test('a toast that a key closes is still exposed as focus leaves it, and is inert from the next key on', async () => {
    await mount();
    toast('Going', STAYS);
    const going = await shown('Going');
    const inertAtEachState = [];
    new MutationObserver(() => {
      inertAtEachState.push(going.inert);
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Tab' }));
      inertAtEachState.push(going.inert);
    }).observe(going, { attributeFilter: ['data-state'] });
    await userEvent.keyboard(`${HOTKEY}{Escape}`);
    await expect.poll(() => inertAtEachState).toEqual([false, true]);
  });

  test('a blurred window and a hidden tab pause', async () => {
    await mount();
    toast('Timed', LONG);
    await shown('Timed');
    dispatchEvent(new Event('blur'));
    await expect.poll(isPaused('Timed')).toBe(true);
    dispatchEvent(new Event('focus'));
    await expect.poll(isPaused('Timed')).toBe(false);
    const showTab = hideTab();
    await expect.poll(isPaused('Timed')).toBe(true);
    showTab();
    await expect.poll(isPaused('Timed')).toBe(false);
  });

  test('a touch pauses only while the finger is down', async () => {
    await mount();
    toast('Timed', LONG);
    const { x, y } = rect(await shown('Timed'));

    await cdp().send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x: x + 100, y: y + 20 }],
    });
    await expect.poll(isPaused('Timed')).toBe(true);
    await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(() => document.activeElement).toBe(card('Timed'));
    await settled();
    expect(isPaused('Timed')()).toBe(false);
  });

  test('closing the hovered toast frees the others, with the mouse left where it is', async () => {
    await mount();
    toast('Upper', LONG);
    toast('Lower', LONG);
    await shown('Lower');
    await userEvent.click(card('Upper').querySelector('button'));
    await expect.poll(() => all('[data-sonner-toast]').length).toBe(1);
    await expect.poll(isPaused('Lower')).toBe(false);
  });

  test('keyboard focus pauses, and a later toast runs once the focused one has closed', async () => {
    await mount();
    const id = toast('Focused', LONG);
    await shown('Focused');
    await userEvent.keyboard(HOTKEY);
    await expect.poll(isPaused('Focused')).toBe(true);
    toast.dismiss(id);
    await expect.poll(titles).toEqual([]);
    const later = toast('Later', { duration: 50 });
    await expect.poll(() => toast.isActive(later)).toBe(false);
  });
});

describe('keyboard', () => {
  test('Escape closes the focused toast, and focus goes to its neighbour, then back', async () => {
    await mount({ hotkey: ['F6'] }, <input aria-label="Origin" />);
    await page.getByLabelText('Origin').click();
    toast('First', STAYS);
    toast('Second', STAYS);
    await shown('Second');
    await userEvent.keyboard('{F6}{Escape}');
    await expect.poll(() => [titles(), document.activeElement]).toEqual([['First'], card('First')]);
    await userEvent.keyboard('{Escape}');
    await expect.element(page.getByLabelText('Origin')).toHaveFocus();
    expect(toast.getToasts()).toEqual([]);
  });

  test('a click elsewhere takes focus from a toast and keeps it', async () => {
    await mount(
      {},
      <>
        <input aria-label="Origin" />
        <input aria-label="Other" />
      </>,
    );
    await page.getByLabelText('Origin').click();
    toast('Hello', STAYS);
    await shown('Hello');
    await userEvent.keyboard(HOTKEY);
    await page.getByLabelText('Other').click();
    await expect.element(page.getByLabelText('Other')).toHaveFocus();
  });
});

describe('buttons', () => {
  test('action and cancel close with their reasons, unless prevented', async () => {
    await mount();
    const reasons = [];
    const onClose = (_, reason) => reasons.push(reason);
    toast('A', { ...STAYS, onClose, action: { label: 'Act' } });
    toast('B', {
      ...STAYS,
      onClose,
      cancel: { label: 'Skip', variant: 'ghost' },
      action: { label: 'Hold', onClick: (event) => event.preventDefault() },
    });
    await button('Act').click();
    await button('Hold').click();
    expect(reasons).toEqual(['action']);
    await expect.element(button('Skip')).toHaveAttribute('data-variant', 'ghost');
    await button('Skip').click();
    expect(reasons).toEqual(['action', 'manual']);
  });

  test('a double click runs an action once, and a retry that reuses the id stays', async () => {
    await mount();
    const onClick = vi.fn();
    toast('Once', { action: { label: 'Pay', onClick } });
    toast.error('Failed', {
      id: 'job',
      action: { label: 'Retry', onClick: () => toast.loading('Retrying', { id: 'job' }) },
    });
    await shown('Failed');
    const pay = button('Pay').element();
    pay.click();
    pay.click();
    await button('Retry').click();
    await expect.poll(titles).toEqual(['Retrying']);
    expect(onClick).toHaveBeenCalledOnce();
  });

  test('onClick and closeOnClick answer the body and Enter, but not its buttons', async () => {
    await mount({ closeOnClick: true });
    const onClick = vi.fn();
    toast('Body', { ...STAYS, onClick, action: <button>Node</button> });
    await button('Node').click();
    expect(onClick).not.toHaveBeenCalled();
    await page.getByText('Body', { exact: true }).click();
    await expect.poll(titles).toEqual([]);
    toast('By key', { ...STAYS, onClick });
    await shown('By key');
    await userEvent.keyboard(`${HOTKEY}{Enter}`);
    expect([onClick.mock.calls.length, toast.getToasts()]).toEqual([2, []]);
  });

  test('the close button shows on hover, always, never, or as a component', async () => {
    await mount();
    const opacity = (text) => getComputedStyle(card(text).querySelector('.cue-toast-close')).opacity;
    toast('Hover', STAYS);
    toast('Always', { ...STAYS, closeButton: 'always', closeButtonPosition: 'corner' });
    toast('Never', { ...STAYS, closeButton: 'never' });
    toast('Own', {
      ...STAYS,
      closeButton: ({ closeToast }) => <CloseButton closeToast={closeToast} ariaLabel="Bye" />,
    });
    await shown('Own');
    expect([opacity('Hover'), opacity('Always'), card('Never').querySelector('button')]).toEqual([
      '0',
      '1',
      null,
    ]);
    expect(rect(card('Always').querySelector('button')).top).toBeLessThan(rect(card('Always')).top);
    await userEvent.hover(card('Hover'));
    await expect.poll(() => opacity('Hover')).toBe('1');
    await button('Bye').click();
    await expect.poll(() => card('Own')).toBeUndefined();
  });

  test('a person cannot close a toast that is not dismissible', async () => {
    await mount({ closeOnClick: true });
    toast('Fixed', { ...STAYS, dismissible: false });
    const fixed = await shown('Fixed');
    await userEvent.keyboard(`${HOTKEY}{Escape}`);
    await userEvent.click(fixed);
    await drag(fixed, 120, 0);
    expect([fixed.querySelector('button'), toast.getToasts().length]).toEqual([null, 1]);
  });
});

test.each([
  [{}, 120, 0, true],
  [{}, -120, 0, false],
  [{ dir: 'rtl' }, -120, 0, true],
  [{ swipeDirection: 'up' }, 0, -120, true],
  [{ swipeDirection: ['left'], dir: 'rtl' }, 120, 0, true],
  [{ swipeDirection: [] }, 120, 0, false],
])('with %o, a swipe of %i, %i closes: %s, and is no click', async (props, x, y, closes) => {
  await mount(props);
  const onClick = vi.fn();
  toast('Hi', { ...STAYS, onClick });
  await drag(await shown('Hi'), x, y);
  await settled();
  expect([cards().length, onClick.mock.calls.length]).toEqual([closes ? 0 : 1, 0]);
});

test.each([
  [{}],
  [{ position: 'top-center' }],
  [{ newestOnTop: true }],
  [{ expand: false }],
  [{ gap: 40, offset: 60 }],
])('with %o, the page takes clicks right beside the stack, and not between two toasts', async (props) => {
  await mount(props);
  toast('One', STAYS);
  toast('Two', STAYS);
  await shown('Two');
  const [upper, lower] = cards()
    .map(rect)
    .sort((a, b) => a.top - b.top);
  const isOurs = (y) => one('.cue-layer').contains(document.elementFromPoint(upper.x + 100, y));
  expect([upper.top - 2, lower.top - 2, lower.bottom + 2].map(isOurs)).toEqual([false, true, false]);
});
