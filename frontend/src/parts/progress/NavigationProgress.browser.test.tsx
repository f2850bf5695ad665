import { AnimatedModal, NavigationProgress, setMotionPreference } from 'cuelight';
import { Activity, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { axeViolations } from '../../../tests/support/axe.ts';
import { one, rect } from '../../../tests/support/dom.ts';

const bar = () => one('[role=progressbar]');
const animations = () => bar().getAnimations({ subtree: true });
const lengthOf = (pseudo) => new DOMMatrix(getComputedStyle(bar(), pseudo).transform).a;
const progress = (props) => <NavigationProgress delay={0} {...props} />;

afterEach(() => {
  vi.useRealTimers();
  document.documentElement.removeAttribute('dir');
});

test('a wait shorter than the delay shows nothing, and a longer one shows the bar', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const screen = await render(<NavigationProgress active />);
  await vi.advanceTimersByTimeAsync(149);
  await screen.rerender(<NavigationProgress />);
  await vi.advanceTimersByTimeAsync(100);
  await screen.rerender(<NavigationProgress active />);
  await vi.advanceTimersByTimeAsync(149);
  await screen.rerender(<NavigationProgress active />);
  expect(bar()).toBeNull();
  await vi.advanceTimersByTimeAsync(1);
  vi.useRealTimers();
  await expect.poll(bar).not.toBeNull();
});

test('it creeps along the top in the brand colour, never to the end, and then fills, fades and goes', async () => {
  const screen = await render(<StrictMode>{progress({ active: true, label: 'Lädt' })}</StrictMode>);
  expect(rect(bar())).toMatchObject({ top: 0, left: 0, width: innerWidth, height: 3 });
  expect(getComputedStyle(bar(), '::before').backgroundColor).toBe('rgb(118, 185, 0)');
  expect([bar().ariaLabel, await axeViolations()]).toEqual(['Lädt', []]);

  const [creep] = animations();
  expect(creep.effect.getKeyframes()[0]).toHaveProperty('transform');
  creep.finish();
  expect(lengthOf('::before')).toBeCloseTo(0.94);

  await screen.rerender(<StrictMode>{progress()}</StrictMode>);
  animations().forEach((animation) => animation.finish());
  expect([lengthOf('::after'), getComputedStyle(bar()).opacity]).toEqual([1, '0']);
  await expect.poll(bar).toBeNull();
});

test('a wait that begins as the bar fades brings it back', async () => {
  const screen = await render(progress({ active: true }));
  await screen.rerender(progress());
  await screen.rerender(progress({ active: true }));
  expect([bar().dataset.state, getComputedStyle(bar()).opacity]).toEqual(['loading', '1']);
});

test('it lies above a modal, and lets clicks through', async () => {
  const app = (active) => (
    <>
      {progress({ active })}
      <AnimatedModal isOpen onClose={() => {}} aria-label="Camera" />
    </>
  );
  const screen = await render(app(false));
  await screen.rerender(app(true));
  expect([bar().matches(':popover-open'), bar().closest('[aria-hidden=true]')]).toEqual([true, null]);
  expect(document.elementFromPoint(5, 1).closest('dialog')).not.toBeNull();
});

test('right to left, it starts at the right', async () => {
  document.documentElement.dir = 'rtl';
  await render(progress({ active: true }));
  expect(getComputedStyle(bar(), '::before').transformOrigin).toBe(`${innerWidth}px 1.5px`);
});

test.each([
  ['the system', () => commands.emulateMedia({ reducedMotion: 'reduce' })],
  ['the app', () => setMotionPreference('reduce')],
])('with motion reduced by %s, it is a still line', async (_, reduce) => {
  await reduce();
  const screen = await render(progress({ active: true }));
  expect([animations(), lengthOf('::before')]).toEqual([[], 1]);
  await screen.rerender(progress());
  expect(bar().checkVisibility()).toBe(false);
});

test('a wait that ends while an Activity hides the bar leaves nothing to show', async () => {
  const app = (mode, active) => <Activity mode={mode}>{progress({ active })}</Activity>;
  const screen = await render(app('visible', true));
  await screen.rerender(app('hidden', true));
  expect(bar().checkVisibility()).toBe(false);
  await screen.rerender(app('visible', true));
  expect(bar().matches(':popover-open')).toBe(true);
  await screen.rerender(app('hidden', false));
  await screen.rerender(app('visible', false));
  expect(bar()).toBeNull();
});

test('it adds nothing to server HTML', () => {
  expect(renderToString(progress({ active: true }))).toBe('');
});
