import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { Icons } from '../../parts/icons/Icons.tsx';
import { setMotionPreference } from './preference.ts';
import { useReducedMotion } from './useReducedMotion.ts';

function Probe() {
  return (
    <p>
      {useReducedMotion() ? 'reduced' : 'full'} <Icons.spinner />
    </p>
  );
}

test('scripts and CSS follow the system live, and an override beats the system both ways', async () => {
  const { container } = await render(<Probe />);
  const state = () => [container.textContent.trim(), container.getAnimations({ subtree: true }).length];
  expect(state()).toEqual(['full', 1]);

  await commands.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(state).toEqual(['reduced', 0]);

  setMotionPreference('full');
  await expect.poll(state).toEqual(['full', 1]);

  await commands.emulateMedia({ reducedMotion: 'no-preference' });
  setMotionPreference('reduce');
  await expect.poll(state).toEqual(['reduced', 0]);
});
