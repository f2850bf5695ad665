import { expect, test, vi } from 'vitest';

async function loadCopy() {
  vi.resetModules();
  return import('./preference.ts');
}

test('two bundles on one page share one preference', async () => {
  const shell = await loadCopy();
  shell.setMotionPreference('reduce');

  const widget = await loadCopy();
  const listener = vi.fn();
  widget.subscribeToMotion(listener);
  expect(widget.isMotionReduced).not.toBe(shell.isMotionReduced);
  expect([widget.isMotionReduced(), document.documentElement.dataset.cueMotion]).toEqual([true, 'reduce']);

  shell.setMotionPreference('full');
  expect([widget.isMotionReduced(), document.documentElement.dataset.cueMotion]).toEqual([false, 'full']);
  expect(listener).toHaveBeenCalledOnce();
});
