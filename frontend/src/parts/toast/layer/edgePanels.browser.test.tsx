import { AnimatedModal, toast, ToastProvider } from 'cuelight';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { one, rect } from '../../../../tests/support/dom.ts';
import { cards, shown, STAYS } from '../../../../tests/support/toasts.tsx';

const app = (modal, provider, extra) => (
  <ToastProvider {...provider}>
    <AnimatedModal isOpen aria-label="Panel" onClose={() => {}} {...modal}>
      <button>Save</button>
    </AnimatedModal>
    {extra}
  </ToastProvider>
);

async function showOver(modal, provider) {
  const screen = await render(app(modal, provider));
  toast('Not saved', STAYS);
  return { screen, shownToast: await shown('Not saved') };
}

/** The pixels between a toast and the panel. It is negative if they overlap. */
function gapTo(element) {
  const [a, b] = [rect(element), rect(one('.cue-modal-panel'))];
  return Math.round(Math.max(b.left - a.right, a.left - b.right, b.top - a.bottom));
}

const isInCorner = (element) =>
  rect(element).right === innerWidth - 16 && rect(element).bottom === innerHeight - 16;

test.each([
  [{ placement: 'end' }, {}, 'ltr'],
  [{ placement: 'end' }, {}, 'rtl'],
  [{ placement: 'end', size: 'lg' }, { position: 'top-center' }, 'ltr'],
  [{ placement: 'end' }, { offset: { left: 400 } }, 'ltr'],
  [{ placement: 'start' }, { position: 'bottom-left' }, 'ltr'],
  [{ placement: 'bottom' }, {}, 'ltr'],
  [{ placement: 'bottom', size: 'lg' }, {}, 'ltr'],
])('a stack keeps clear of the panel %o, with %o in %s', async (modal, provider, dir) => {
  document.documentElement.dir = dir;
  onTestFinished(() => document.documentElement.removeAttribute('dir'));
  const { shownToast } = await showOver(modal, provider);
  expect(gapTo(shownToast)).toBe(16);
  expect(rect(shownToast).width).toBeGreaterThanOrEqual(300);
});

test.each([
  [{ placement: 'center' }, 1024],
  [{ placement: 'start' }, 1024],
  [{ placement: 'end', size: 'xl' }, 1024],
  [{ placement: 'end' }, 375],
  [{ placement: 'bottom', size: 'full' }, 1024],
  [{ placement: 'bottom', size: 'sm' }, 1400],
])(
  'it stays in its corner with %o at %i px, which is out of its way or leaves no room',
  async (modal, width) => {
    await page.viewport(width, 768);
    expect(isInCorner((await showOver(modal)).shownToast)).toBe(true);
  },
);

test('it follows the panel and the window, holds under a second modal, and returns', async () => {
  const { screen, shownToast } = await showOver({ placement: 'end' });
  const wider = { placement: 'end', style: { maxWidth: 600 } };
  await screen.rerender(app(wider));
  await expect.poll(() => rect(shownToast).right).toBe(innerWidth - 616);
  await page.viewport(800, 768);
  await expect.poll(() => isInCorner(shownToast)).toBe(true);
  await page.viewport(1024, 768);

  await screen.rerender(app(wider, {}, <AnimatedModal isOpen aria-label="Second" onClose={() => {}} />));
  await expect.poll(() => shownToast.closest('dialog').ariaLabel).toBe('Second');
  await expect.poll(() => gapTo(shownToast)).toBe(16);

  await screen.rerender(app({ ...wider, isOpen: false }));
  await expect.poll(() => isInCorner(shownToast)).toBe(true);
});

test('above a tall sheet, the toasts that do not fit wait', async () => {
  await showOver({ placement: 'bottom', style: { height: 560 } });
  for (const title of 'ABC') toast(title, STAYS);
  await expect.element(page.getByText('+2 more')).toBeVisible();
  await shown('A');
  expect(cards().map((each) => rect(each).top >= 16 && gapTo(each) >= 16)).toEqual([true, true]);
});
