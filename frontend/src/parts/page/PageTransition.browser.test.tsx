import { PageTransition, pageTransitionVariants, setMotionPreference } from 'cuelight';
import { motion } from 'framer-motion';
import { act, lazy, StrictMode, Suspense, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { commands, page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import {
  all,
  capture,
  hideTab,
  one,
  pageInSight,
  rect,
  sampleUntil,
  settled,
} from '../../../tests/support/dom.ts';

const frame = () => one('.cue-page');
const picture = () => one('.cue-page[inert]');
const text = () => frame().textContent;
const at = (name, props, content = <h1>{name}</h1>) => (
  <PageTransition transitionKey={name} {...props}>
    {content}
  </PageTransition>
);
const keyframes = (element = frame()) =>
  Object.assign(
    {},
    ...element.getAnimations().map((animation) => {
      const name = 'opacity' in animation.effect.getKeyframes()[0] ? 'opacity' : 'transform';
      return { [name]: animation.effect.getKeyframes().map((keyframe) => keyframe[name]) };
    }),
  );
const REST = 'translate(0px, 0px) scale(1)';

afterEach(() => scrollTo(0, 0));

test.each([
  [undefined, 'translate(0px, 20px) scale(1)', 'translate(0px, -20px) scale(1)'],
  ['slideRight', 'translate(-20px, 0px) scale(1)', 'translate(20px, 0px) scale(1)'],
  ['scale', 'translate(0px, 0px) scale(0.95)', 'translate(0px, 0px) scale(0.95)'],
  ['fade'],
])('%s enters, leaves inert, and leaves no style behind', async (variant, from, to) => {
  const screen = await render(<StrictMode>{at('A', { variant, duration: 0.4 })}</StrictMode>);
  expect(keyframes()).toEqual({ opacity: ['0', '1'], transform: from && [from, REST] });
  await settled();
  await screen.rerender(<StrictMode>{at('B', { variant, duration: 0.4 })}</StrictMode>);
  expect([pageInSight(), keyframes(picture()), getComputedStyle(frame()).opacity]).toEqual([
    'A, inert',
    { opacity: ['1', '0'], transform: to && [REST, to] },
    '0',
  ]);
  await sampleUntil(() => !picture(), text);
  expect([pageInSight(), keyframes()]).toEqual([
    'B',
    { opacity: ['0', '1'], transform: from && [from, REST] },
  ]);
  await settled();
  expect([frame().inert, frame().style.cssText, getComputedStyle(frame()).transform]).toEqual([
    false,
    '',
    'none',
  ]);
});

test('a fixed child is placed against the window afterwards', async () => {
  await render(
    <div style={{ margin: 50 }}>{at('A', {}, <p style={{ position: 'fixed', inset: 0, margin: 0 }} />)}</div>,
  );
  await settled();
  expect(rect(one('p'))).toMatchObject({ top: 0, left: 0, height: innerHeight });
});

test('in quick changes every page mounts, but only the first and the last are seen', async () => {
  const mounts = [];
  function Page({ name }) {
    // eslint-disable-next-line react-hooks/exhaustive-deps
    useEffect(() => void mounts.push(name), []);
    return name;
  }
  const go = (name) => at(name, { duration: 60 }, <Page name={name} />);
  const screen = await render(go('A'));
  for (const name of 'BACD') {
    await screen.rerender(go(name));
    expect([text(), pageInSight(), all('.cue-page').length]).toEqual([name, 'A, inert', 2]);
  }
  picture()
    .getAnimations()
    .forEach((animation) => animation.finish());
  await expect.poll(pageInSight).toBe('D');
  expect(mounts.join('')).toBe('ABACD');
});

test.each(['inside', 'outside'])(
  'a lazy page with Suspense %s shows its fallback, then itself, and Back works meanwhile',
  async (where) => {
    let load;
    const Lazy = lazy(
      () => new Promise((resolve) => (load = () => resolve({ default: () => <h1>Lazy</h1> }))),
    );
    const suspense = (children) => <Suspense fallback={<p>Fallback</p>}>{children}</Suspense>;
    const go = (name, content) =>
      where === 'inside' ? at(name, {}, suspense(content)) : suspense(at(name, {}, content));
    const seen = async (name) => {
      await expect.element(page.getByText(name)).toBeVisible();
      await expect
        .poll(() => page.getByText(name).element().closest('[inert],[data-cue-waiting]'))
        .toBeNull();
      await settled();
    };
    const screen = await render(go('A', <h1>Home</h1>));
    await screen.rerender(go('B', <Lazy />));
    await seen('Fallback');
    await screen.rerender(go('A', <h1>Home</h1>));
    await seen('Home');
    await screen.rerender(go('B', <Lazy />));
    await seen('Fallback');
    load();
    await seen('Lazy');
  },
);

test.each(['no-preference', 'reduce'])(
  'server HTML is visible and hydrates with no warning and no entry (%s)',
  async (reducedMotion) => {
    await commands.emulateMedia({ reducedMotion });
    const errors = capture('error');
    const onRecoverableError = vi.fn();
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(at('A'));
    expect(container.innerHTML).toBe('<div class="cue-page"><h1>A</h1></div>');
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    const root = await act(() => hydrateRoot(container, at('A'), { onRecoverableError }));
    expect([errors(), onRecoverableError.mock.calls, frame().getAnimations()]).toEqual(['', [], []]);
    expect(frame().matches('.motion-reduce')).toBe(reducedMotion === 'reduce');
    await act(() => root.unmount());
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    container.remove();
  },
);

test('a scrolled page holds still during its exit; the new page starts at the top, with focus', async () => {
  const tall = (name, props) => at(name, props, <h1 style={{ height: 3000 }}>{name}</h1>);
  const screen = await render(tall('A'));
  await settled();
  expect(document.activeElement).toBe(document.body);
  scrollTo(0, 800);
  const [heading, { top }] = [one('h1'), rect(one('h1'))];
  await screen.rerender(tall('B', { variant: 'fade' }));
  expect(scrollY).toBe(0);
  const tops = await sampleUntil(
    () => !picture(),
    () => (picture() ? rect(heading).top : top),
  );
  expect([...new Set(tops)]).toEqual([top]);
  expect(document.activeElement).toBe(one('h1'));

  await settled();
  scrollTo(0, 500);
  await screen.rerender(tall('C', { scrollToTop: false, moveFocus: false, restoreScroll: false }));
  await expect.poll(text).toBe('C');
  expect([scrollY, document.activeElement, history.scrollRestoration]).toEqual([500, document.body, 'auto']);
});

test('sliding sideways makes no scrollbar', async () => {
  const screen = await render(at('A', { variant: 'slideRight' }));
  await settled();
  await screen.rerender(at('B', { variant: 'slideRight' }));
  expect(
    Math.max(
      ...(await sampleUntil(
        () => pageInSight() === 'B' && frame().getAnimations().length === 0,
        () => document.documentElement.scrollWidth,
      )),
    ),
  ).toBe(innerWidth);
});

test('reducing motion ends an exit at once', async () => {
  const screen = await render(at('A', { duration: 600 }));
  await screen.rerender(at('B', { duration: 600 }));
  expect(pageInSight()).toBe('A, inert');
  setMotionPreference('reduce');
  await expect.poll(() => frame().matches('.motion-reduce') && pageInSight()).toBe('B');
  expect([frame().getAnimations(), frame().matches('.motion-reduce'), frame().style.cssText]).toEqual([
    [],
    true,
    '',
  ]);
});

test('an exit finishes when its animation never does, and in a hidden tab', async () => {
  const screen = await render(at('A'));
  await screen.rerender(at('B'));
  picture()
    .getAnimations()
    .forEach((animation) => animation.pause());
  await expect.poll(pageInSight).toBe('B');
  hideTab();
  await screen.rerender(at('C', { duration: 600 }));
  expect(pageInSight()).toBe('C');
});

test('an unknown variant warns and uses the default', async () => {
  const warnings = capture('warn');
  await render(at('A', { variant: 'spin' }));
  expect([warnings(), keyframes().transform[0]]).toEqual([
    expect.stringContaining('one of fade, slideUp'),
    'translate(0px, 20px) scale(1)',
  ]);
});

test('the variants work on a motion.div', async () => {
  await render(<motion.p variants={pageTransitionVariants.slideUp} initial="initial" animate="exit" />);
  await expect.poll(() => one('p').style.cssText).toBe('opacity: 0; transform: translateY(-20px);');
});
