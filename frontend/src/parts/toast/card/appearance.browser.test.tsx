import {
  collapseToast,
  cssTransition,
  getIcon,
  Icons,
  setMotionPreference,
  toast,
  ToastProvider,
} from 'cuelight';
import { describe, expect, test } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { axeViolations } from '../../../../tests/support/axe.ts';
import { all, nextFrame, one, rect, sampleUntil, settled } from '../../../../tests/support/dom.ts';
import { card, cards, mount, shown, STAYS } from '../../../../tests/support/toasts.tsx';

const TYPES = ['success', 'error', 'warning', 'info', 'loading', 'message'];
const style = (element) => getComputedStyle(element);
const isInWindow = (element) => {
  const { left, top, right, bottom } = rect(element);
  return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
};

describe('layout', () => {
  test.each([
    [{}, { right: 1008, bottom: 752 }],
    [
      { position: 'top-left', offset: 40 },
      { left: 40, top: 40 },
    ],
    [
      { position: 'top-center', offset: { top: '2rem' } },
      { left: 322, top: 32 },
    ],
    [{ dir: 'rtl' }, { left: 16, bottom: 752 }],
    [
      { mobileBreakpoint: 2000, mobileOffset: 8 },
      { left: 8, right: 1016, bottom: 760 },
    ],
  ])('%o puts it at %o', async (props, expected) => {
    await mount(props);
    toast('Here');
    expect(rect(await shown('Here'))).toMatchObject(expected);
  });

  test('a phone gets full width, a close button and data-mobile, unless the breakpoint is lower', async () => {
    await page.viewport(500, 667);
    const screen = await mount();
    toast('Here', STAYS);
    expect(rect(await shown('Here'))).toMatchObject({ left: 16, right: 484 });
    expect([style(one('.cue-toast-close')).opacity, all('[data-mobile]').length]).toEqual(['1', 1]);
    await screen.rerender(<ToastProvider mobileBreakpoint={400} />);
    await expect.poll(() => rect(card('Here'))).toMatchObject({ width: 380, right: 484 });
  });

  test.each([
    ['bottom-right', undefined, 1],
    ['bottom-right', true, -1],
    ['top-right', undefined, -1],
    ['top-right', false, 1],
  ])('at %s with newestOnTop %s the order and the gap hold', async (position, newestOnTop, sign) => {
    await mount({ position, newestOnTop, gap: 20 });
    toast('Old', STAYS);
    await shown('Old');
    toast('New', STAYS);
    await shown('New');
    expect(rect(card('New')).top - rect(card('Old')).top).toBe(sign * (rect(card('Old')).height + 20));
  });

  test("a toast's own position makes a stack of its own, and an update moves it", async () => {
    await mount();
    toast('Default', STAYS);
    const id = toast('Own', { ...STAYS, position: 'top-left' });
    expect(rect(await shown('Own'))).toMatchObject({ left: 16, top: 16 });
    expect(rect(card('Default')).bottom).toBe(752);
    toast.update(id, { position: 'top-right' });
    await expect
      .poll(() => cards().length === 2 && rect(card('Own')))
      .toMatchObject({ right: 1008, top: 16 });
  });

  test('on a phone, toasts for two corners of one edge share a stack', async () => {
    await page.viewport(375, 667);
    await mount();
    toast('Right', STAYS);
    toast('Left', { ...STAYS, position: 'bottom-left' });
    await shown('Left');
    expect(rect(card('Left')).top - rect(card('Right')).bottom).toBe(12);
  });

  test('content that grows by itself never overlaps its neighbour', async () => {
    await mount();
    toast('Upper', STAYS);
    toast(<div id="grows">Lower</div>, STAYS);
    await shown('Lower');
    one('#grows').style.height = '150px';
    await nextFrame();
    await nextFrame();
    expect(rect(card('Lower')).height).toBeGreaterThan(150);
    expect(rect(card('Lower')).top - rect(card('Upper')).bottom).toBe(12);
  });

  test('very long words and messages stay inside the toast and a small window', async () => {
    await page.viewport(375, 667);
    await mount();
    for (let index = 0; index < 6; index++)
      toast.error('W'.repeat(400), {
        ...STAYS,
        description: 'word '.repeat(900),
        action: { label: 'Retry' },
      });
    await expect.element(page.getByText('+5 more')).toBeVisible();
    await settled();
    expect([...cards(), one('.cue-backlog')].every(isInWindow)).toBe(true);
    expect(all('.cue-toast-content').filter((each) => each.scrollWidth > each.clientWidth)).toEqual([]);
    expect(rect(one('.cue-backlog')).top).toBeGreaterThanOrEqual(rect(cards()[0]).bottom);
    expect(await axeViolations()).toEqual([]);
  });

  test('expand={false} piles toasts up until hover', async () => {
    await mount({ expand: false, limit: 2, expandedLimit: 3 });
    toast('Back', { ...STAYS, description: 'Taller than the front' });
    toast('Front', STAYS);
    toast('Extra', STAYS);
    await shown('Front');
    expect(rect(card('Front')).top - rect(card('Back')).top).toBeCloseTo(10, 0);
    await userEvent.hover(card('Front'));
    await shown('Extra');
    expect(rect(card('Front')).top - rect(card('Back')).bottom).toBe(12);
  });
});

describe('colour', () => {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  function luminance(...layers) {
    for (const layer of layers) {
      context.fillStyle = layer;
      context.fillRect(0, 0, 1, 1);
    }
    const [r, g, b] = [...context.getImageData(0, 0, 1, 1).data].map((value) =>
      value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  }

  // axe cannot judge text over a gradient, so this takes the gradient's strongest tint.
  test.each(['dark', 'light'])('in %s, text has 4.5:1, icons 3:1, and targets 24 px', async (theme) => {
    await page.viewport(1024, 1000);
    await mount({ theme, limit: 9, closeButton: 'always' });
    for (const type of TYPES)
      toast[type](type, { ...STAYS, description: 'More', action: { label: 'Yes' }, cancel: { label: 'No' } });
    await shown('message');
    for (const each of cards()) {
      for (const [selector, minimum] of [
        ['.cue-toast-title,.cue-toast-description,button', 4.5],
        ['.cue-toast-icon', 3],
      ]) {
        for (const part of each.querySelectorAll(selector)) {
          const ground = luminance(
            style(each).backgroundColor,
            style(each).getPropertyValue('--_tint'),
            style(part).backgroundColor,
          );
          const ink = luminance(style(part).color);
          expect(
            Math.max(ink / ground, ground / ink),
            `${each.dataset.type} ${part.className}`,
          ).toBeGreaterThanOrEqual(minimum);
        }
      }
    }
    expect(
      all('.cue-toast button').filter((each) => Math.min(rect(each).width, rect(each).height) < 24),
    ).toEqual([]);
    expect(await axeViolations()).toEqual([]);
  });

  test('each type has its accent on the dark surface, and one variable changes the brand', async () => {
    await mount({ limit: 9 });
    for (const type of TYPES) toast[type](type, STAYS);
    await shown('message');
    const bar = (type) => /rgb\([^)]+\)(?= 4px)/.exec(style(card(type)).backgroundImage)[0];
    expect(TYPES.slice(0, 5).map(bar)).toEqual([
      'rgb(118, 185, 0)',
      'rgb(239, 68, 68)',
      'rgb(245, 158, 11)',
      'rgb(59, 130, 246)',
      'rgb(118, 185, 0)',
    ]);
    expect(style(card('info')).backgroundColor).toBe('rgb(26, 26, 26)');
    await render(<style>{':root { --cue-brand: rgb(90, 40, 200) }'}</style>);
    expect([bar('success'), bar('loading')]).toEqual(['rgb(90, 40, 200)', 'rgb(90, 40, 200)']);
  });

  test("theme='system' follows an ancestor, else the operating system, live", async () => {
    await commands.emulateMedia({ colorScheme: 'light' });
    const { container } = await mount({ theme: 'system' });
    toast('Hello', STAYS);
    const hello = await shown('Hello');
    const surface = () => style(hello).backgroundColor;
    expect(surface()).toBe('rgb(255, 255, 255)');
    await commands.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(surface).toBe('rgb(26, 26, 26)');
    container.dataset.theme = 'light';
    await expect.poll(surface).toBe('rgb(255, 255, 255)');
  });

  test.each([{ forcedColors: 'active' }, { contrast: 'more' }])('%o thickens the border', async (media) => {
    await mount();
    toast('Hello', STAYS);
    expect(style(await shown('Hello')).borderTopWidth).toBe('1px');
    await commands.emulateMedia(media);
    await expect.poll(() => style(card('Hello')).borderTopWidth).toBe('2px');
  });
});

describe('options', () => {
  test('classes add up, and a toast wins over toastOptions, which wins over the provider', async () => {
    await mount({
      classNames: { title: 'a', viewport: 'v' },
      richColors: false,
      style: { '--x': 1 },
      toastOptions: { classNames: { title: 'b' }, className: 'd', richColors: true, description: 'Default' },
    });
    toast('Hello', {
      classNames: { title: 'c' },
      className: 'e',
      description: 'Own',
      style: { color: 'red' },
      testId: 'hello',
    });
    const hello = await shown('HelloOwn');
    expect(hello.matches('.v[style*="--x"] .d.e[data-rich-colors][data-testid=hello]:has(.a.b.c)')).toBe(
      true,
    );
    expect(style(hello).color).toBe('rgb(255, 0, 0)');
  });

  test('unstyled and custom toasts have no look of ours', async () => {
    await mount();
    toast('Bare', { unstyled: true });
    const id = toast.custom((id) => <p>Custom {id}</p>);
    await shown(`Custom ${id}`);
    expect(cards().map((each) => style(each).backgroundColor)).toEqual([
      'rgba(0, 0, 0, 0)',
      'rgba(0, 0, 0, 0)',
    ]);
  });

  test('labels and icons replace the built-in ones', async () => {
    await mount({
      limit: 2,
      ariaLabel: 'Meldungen',
      icons: { error: '✗', close: '✕' },
      labels: {
        close: 'Zu',
        undo: 'Zurück',
        fallback: 'Fehler',
        clear: 'Leeren',
        more: (count) => `${count} weitere`,
        repeated: (count) => `${count}-mal`,
      },
    });
    for (const _ of [1, 2]) toast.error(new Error('Something went wrong!'), { deduplicate: true });
    toast.undoable('Weg');
    toast('Wartet');
    await shown('Weg');
    expect(page.getByRole('region', { name: 'Meldungen' }).element().textContent).toBe(
      'WegZurück✕✗Fehler2-mal✕1 weitereLeeren',
    );
    expect(page.getByRole('button', { name: 'Zu', exact: true }).elements()).toHaveLength(2);
  });

  test('progress is a named progress bar', async () => {
    await mount();
    toast('Uploading', { progress: 0.25 });
    await expect
      .element(page.getByRole('progressbar', { name: 'Uploading' }))
      .toHaveAttribute('aria-valuenow', '25');
    await settled();
    expect(rect(one('.cue-toast-progress > div')).width / rect(one('.cue-toast-progress')).width).toBeCloseTo(
      0.25,
    );
  });

  test('getIcon', () => {
    expect([getIcon({ type: 'error' }).type, getIcon({ type: 'error', isLoading: true }).type]).toEqual([
      Icons.error,
      Icons.spinner,
    ]);
    expect([
      getIcon({ type: 'error', icon: '!' }),
      getIcon({ type: 'error', icon: false }),
      getIcon({}),
    ]).toEqual(['!', null, null]);
  });
});

describe('motion', () => {
  /** The toast's transform on the first frame of its entry. */
  function startOfEntry() {
    return new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!cards().length) return;
        observer.disconnect();
        resolve(new DOMMatrix(style(cards()[0]).transform));
      });
      observer.observe(document.body, { subtree: true, childList: true });
    });
  }

  test.each([
    [{}, {}, { m42: 50 }],
    [{ position: 'top-left' }, {}, { m42: -50 }],
    [{}, { enterFrom: 'left' }, { m41: -380 }],
    [{ dir: 'rtl' }, { enterFrom: 'left' }, { m41: 380 }],
    [{ transition: 'zoom' }, {}, { a: 0.4 }],
    [{}, { transition: 'flip' }, { m23: 1 }],
  ])('%o %o enters from %o', async (props, options, matrix) => {
    await mount(props);
    toast('Hello', options);
    expect(await startOfEntry()).toMatchObject(matrix);
  });

  test('bounce overshoots', async () => {
    await mount({ transition: 'bounce' });
    toast('Hello');
    await startOfEntry();
    cards()[0].getAnimations()[0].currentTime = 150;
    expect(rect(cards()[0]).bottom).toBeLessThan(752);
  });

  test('reduced motion stills the toast, the spinner and the stack, and "full" overrides the system', async () => {
    await commands.emulateMedia({ reducedMotion: 'reduce' });
    await mount();
    toast.loading('One');
    toast.loading('Two');
    const counts = await sampleUntil(
      () => card('One')?.closest('li').style.translate.includes('62px'),
      () => document.getAnimations().length,
    );
    expect([Math.max(...counts), all('.cue-viewport.motion-reduce').length]).toEqual([0, 1]);
    setMotionPreference('full');
    await expect.poll(() => all('.cue-spinner').flatMap((each) => each.getAnimations()).length).toBe(2);
    expect(style(one('.cue-slot')).transitionDuration).toBe('0.4s');
  });

  test('cssTransition applies its classes in turn, then collapses', async () => {
    await mount({
      transition: cssTransition({ enter: 'in', exit: 'out', duration: [300, 400], appendPosition: true }),
    });
    const id = toast('Hello', STAYS);
    await startOfEntry();
    const [hello] = cards();
    expect(hello.matches('.in--bottom-right')).toBe(true);
    await expect.poll(() => hello.matches('.in--bottom-right')).toBe(false);
    toast.dismiss(id);
    const frames = await sampleUntil(
      () => !hello.isConnected,
      () => [hello.matches('.out--bottom-right'), hello.offsetHeight],
    );
    expect(frames).toContainEqual([true, 50]);
    expect(frames.some(([, height]) => height > 0 && height < 50)).toBe(true);
  });

  test('collapseToast shrinks a node, then calls back', async () => {
    await render(<p style={{ padding: 20, border: '2px solid' }}>Text</p>);
    await new Promise((done) => collapseToast(one('p'), done, 50));
    await settled();
    expect(one('p').offsetHeight).toBe(0);
  });
});
