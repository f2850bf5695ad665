import { AnimatedModal, CloseButton, InlineMessage, PageTransition } from 'cuelight';
import { describe, expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { all, capture, nextFrame, one, rect, settled } from '../../../tests/support/dom.ts';
import { mountInActivity } from '../../../tests/support/mountInActivity.tsx';
import { play } from './play.ts';
import { playVariant } from './playVariant.ts';

const old = <p className="old">Old</p>;

describe.each([
  [
    'a modal',
    (shown) => (
      <AnimatedModal isOpen={shown} onClose={() => {}} aria-label="Modal">
        {old}
      </AnimatedModal>
    ),
  ],
  ['a message', (shown) => <InlineMessage visible={shown} content={old} />],
  ['a page', (shown) => <PageTransition transitionKey={`${shown}`}>{shown ? old : 'New'}</PageTransition>],
])('%s in an Activity', (_, part) => {
  test.each([0, 3])('closed and hidden in one update, it is gone when shown %i frames on', async (frames) => {
    const show = mountInActivity();
    show('visible', part(true));
    await nextFrame();
    show('hidden', part(false));
    for (let frame = 0; frame < frames; frame++) await nextFrame();
    show('visible', part(false));
    expect(one('.old')).toBeNull();
  });

  test('hidden during its entry, it ends at rest and still has its exit', async () => {
    const show = mountInActivity();
    show('visible', part(true));
    show('hidden', part(true));
    await nextFrame();
    show('visible', part(true));
    await settled();
    expect([one('.old').checkVisibility({ opacityProperty: true }), one('.old').closest('[inert]')]).toEqual([
      true,
      null,
    ]);
    show('visible', part(false));
    expect(one('.old').closest('[inert]')).not.toBeNull();
    await expect.poll(() => one('.old')).toBeNull();
  });

  test('hidden during its exit, it goes, and can come back', async () => {
    const show = mountInActivity();
    show('visible', part(true));
    await nextFrame();
    show('visible', part(false));
    show('hidden', part(false));
    show('visible', part(false));
    expect(one('.old')).toBeNull();
    show('visible', part(true));
    await expect.poll(() => one('.old')?.checkVisibility({ opacityProperty: true })).toBe(true);
    expect(one('.old').closest('[inert]')).toBeNull();
  });
});

describe('--cue-ease', () => {
  async function opacityHalfway(ease) {
    await render(
      <div style={{ '--cue-ease': ease }}>
        <InlineMessage content="Saved" />
      </div>,
    );
    const [entry] = one('.cue-message').getAnimations();
    entry.currentTime = 100;
    return Number(getComputedStyle(one('.cue-message')).opacity);
  }

  test.each([
    [undefined, 0.776],
    ['linear', 0.5],
    ['ease', 0.802],
    ['EASE-IN', 0.315],
    ['cubic-bezier(.9,0,1,.1)', 0.063],
    ['linear(0, 0.2 75%, 1)', 0.133],
    ['steps(3)', 0.333],
  ])('%s shapes a script animation', async (ease, opacity) => {
    expect(await opacityHalfway(ease)).toBeCloseTo(opacity, 1);
  });

  test.each(['bouncy', 'cubic-bezier(2, 0, 3, 1)'])('%s gets the default and a warning', async (ease) => {
    const warnings = capture('warn');
    expect(await opacityHalfway(ease)).toBeCloseTo(0.776, 1);
    expect(warnings()).toContain(`--cue-ease is "${ease}"`);
  });

  test("it shapes a button's transition", async () => {
    await render(
      <div style={{ '--cue-ease': 'linear' }}>
        <CloseButton closeToast={() => {}} />
      </div>,
    );
    expect(getComputedStyle(one('.cue-button')).transitionTimingFunction).toBe('linear');
  });
});

test('a distance may be a share of the element', async () => {
  await render(<div id="panel" style={{ width: 300 }} />);
  const away = { opacity: 1, x: '100%' };
  playVariant(one('#panel'), { initial: away, animate: { opacity: 1 }, exit: away }, 'enter');
  expect(rect(one('#panel')).left - rect(one('#panel').parentElement).left).toBe(300);
});

test("the app's own inline style outlasts an animation, even when it changes meanwhile", async () => {
  await render(<div id="row" style={{ opacity: 0.5, color: 'red' }} />);
  const done = new Promise((onDone) =>
    play(one('#row'), { opacity: ['0', '1'] }, { duration: 0.05, onDone }),
  );
  one('#row').style.opacity = '0.7';
  await done;
  expect(all('#row').map(({ style }) => style.cssText)).toEqual(['opacity: 0.7; color: red;']);
});
