import { AnimatedModal, PageTransition } from 'cuelight';
import { Activity } from 'react';
import { afterEach, describe, expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { nextFrame, one, pageInSight, rect, sampleUntil, settled } from '../../../tests/support/dom.ts';
import { translatePage } from '../../../tests/support/translate.ts';

const frame = () => one('.cue-page');
const text = () => frame().textContent;
const at = (name, content = <h1>{name}</h1>, props = {}) => (
  <PageTransition transitionKey={name} duration={0.05} {...props}>
    {content}
  </PageTransition>
);

afterEach(() => scrollTo(0, 0));

describe('fill', () => {
  const tall = (name) => (
    <main style={{ overflow: 'auto' }}>
      <h1 style={{ height: 3000 }}>{name}</h1>
    </main>
  );

  test.each([
    { display: 'flex', flexDirection: 'column' },
    { display: 'grid', gridTemplateRows: 'auto 1fr' },
  ])('a page takes the room left in %o, and its slide makes no scrollbar', async (layout) => {
    const shell = (name) => (
      <div style={{ ...layout, position: 'absolute', inset: 0 }}>
        <header style={{ height: 50 }} />
        {at(name, tall(name), { fill: true })}
      </div>
    );
    const screen = await render(shell('A'));
    await settled();
    await screen.rerender(shell('B'));
    const heights = await sampleUntil(
      () => pageInSight() === 'B' && !frame().getAnimations().length,
      () => document.documentElement.scrollHeight,
    );
    expect(Math.max(...heights)).toBe(innerHeight);
    expect(rect(one('main'))).toMatchObject({ top: 50, bottom: innerHeight });
    await expect.poll(() => one('[data-cue-clip]')).toBeNull();
  });

  test('a frame that scrolls starts each page at its top, unless told not to', async () => {
    const shell = (name, props) => (
      <div style={{ display: 'flex', height: 300 }}>
        <style>{'.scrolls { overflow: auto }'}</style>
        {at(name, <h1 style={{ minHeight: 3000 }}>{name}</h1>, {
          fill: true,
          className: 'scrolls',
          ...props,
        })}
      </div>
    );
    const screen = await render(shell('A'));
    frame().scrollTop = 400;
    expect(frame().scrollTop).toBe(400);
    await screen.rerender(shell('B'));
    await expect.poll(text).toBe('B');
    expect(frame().scrollTop).toBe(0);
    frame().scrollTop = 300;
    await screen.rerender(shell('C', { scrollToTop: false }));
    expect(frame().scrollTop).toBe(300);
  });
});

test('right to left, an entry from the side makes no scrollbar', async () => {
  await render(
    <div dir="rtl" style={{ overflow: 'auto' }}>
      {at('A', undefined, { variant: 'slideRight', duration: 60 })}
    </div>,
  );
  expect(getComputedStyle(frame().parentElement).overflowX).toMatch(/clip|hidden/);
});

describe('focus', () => {
  test('goes to the heading that is visible, and on to the one that replaces it', async () => {
    const content = (heading) => (
      <>
        <h1 style={{ display: 'none' }}>Hidden</h1>
        <h1 key={heading}>{heading}</h1>
      </>
    );
    const screen = await render(at('A'));
    await screen.rerender(at('B', content('Loading')));
    await expect.poll(() => document.activeElement.textContent).toBe('Loading');
    await settled();
    await screen.rerender(at('B', content('Loaded')));
    await expect.poll(() => document.activeElement).toBe(one('h1:last-child'));
  });

  test('stays in a modal that is open, and leaves one that closes as the page changes', async () => {
    const app = (name, isOpen) => (
      <>
        <button>Search</button>
        {at(name, undefined, { duration: 0 })}
        <AnimatedModal isOpen={isOpen} onClose={() => {}} aria-label="Search">
          <input />
        </AnimatedModal>
      </>
    );
    const screen = await render(app('A', false));
    one('button').focus();
    await screen.rerender(app('A', true));
    await screen.rerender(app('B', true));
    expect([text(), one('dialog').contains(document.activeElement)]).toEqual(['B', true]);
    await screen.rerender(app('C', false));
    await expect.poll(() => one('dialog')).toBeNull();
    expect(document.activeElement).toBe(one('h1'));
  });

  test('goes to the new page at once, while the old one is still leaving', async () => {
    const screen = await render(at('A', <input />, { duration: 60 }));
    one('input').focus();
    await screen.rerender(at('B', undefined, { duration: 60 }));
    expect([document.activeElement, pageInSight()]).toEqual([one('h1'), ', inert']);
  });

  test('without moveFocus it stays outside the page, and is not lost with a control inside', async () => {
    const step = (name) => (
      <>
        <input />
        {at(name, <button>{name}</button>, { moveFocus: false })}
      </>
    );
    const screen = await render(step('A'));
    one('button').focus();
    await screen.rerender(step('B'));
    await expect.poll(() => document.activeElement).toBe(frame());
    one('input').focus();
    await screen.rerender(step('C'));
    await expect.poll(text).toBe('C');
    expect(document.activeElement).toBe(one('input'));
  });
});

describe('a translated page', () => {
  const Words = ({ children }) => children;

  test.each([
    ['text', (words) => words],
    ['a component that gives text', (words) => <Words>{words}</Words>],
    ['text beside an element', (words) => [words, <hr key="rule" />]],
  ])('of %s gives way to the next', async (_, content) => {
    const screen = await render(at('A', content('one')));
    for (const [name, words] of [
      ['B', 'two'],
      ['A', 'one'],
    ]) {
      translatePage();
      await screen.rerender(at(name, content(words)));
      await expect.poll(text).toBe(words);
      expect([document.activeElement, frame().inert]).toEqual([frame(), false]);
    }
  });

  test('shows new text', async () => {
    const screen = await render(at('A', 'one'));
    translatePage();
    await screen.rerender(at('A', 'two'));
    expect(text()).toBe('two');
  });
});

describe('in an Activity', () => {
  const app = (mode, name) => <Activity mode={mode}>{at(name, undefined, { duration: 0.15 })}</Activity>;

  test.each([
    ['during its entry', 'visible A, hidden A, visible A'],
    ['during its exit', 'visible A, visible B, hidden B, visible B'],
    ['as its page changes', 'visible A, hidden B, visible B'],
    ['while its page changes', 'visible A, hidden A, hidden B, visible B'],
    ['until its page changes', 'visible A, hidden A, visible B'],
    ['during an exit that turns back', 'visible A, visible B, hidden B, hidden A, visible A'],
  ])('hidden %s, it comes back with the right page, usable', async (_, script) => {
    const [first, ...steps] = script.split(', ').map((step) => step.split(' '));
    const screen = await render(app(...first));
    for (const step of steps) {
      await nextFrame();
      await screen.rerender(app(...step));
    }
    expect([text(), frame().inert]).toEqual([steps.at(-1)[1], false]);
    await settled();
    const { opacity, transform } = getComputedStyle(frame());
    expect([opacity, transform, history.scrollRestoration]).toEqual(['1', 'none', 'manual']);
  });
});
