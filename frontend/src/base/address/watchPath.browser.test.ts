import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { nextFrame } from '../../../tests/support/dom.ts';
import { watchPath } from './watchPath.ts';

const home = location.href;
afterEach(() => {
  history.replaceState(null, '', home);
  vi.unstubAllGlobals();
});

function watch() {
  const onChange = vi.fn();
  const stop = watchPath(onChange);
  onTestFinished(stop);
  return { onChange, stop };
}

function goBack() {
  history.back();
  return new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
}

describe.each(['with', 'without'])('%s the Navigation API', (mode) => {
  beforeEach(() => {
    if (mode === 'without') vi.stubGlobal('navigation', undefined);
  });

  test('each change of path is told once, and a query or an anchor is not', async () => {
    const { onChange } = watch();
    for (const [step, calls] of [
      [() => history.pushState(null, '', '/one'), 1],
      [() => history.pushState(null, '', '/one?tab=2#notes'), 1],
      [() => history.replaceState(null, '', '/two'), 2],
      [goBack, 3],
      [() => (location.hash = '#/three'), 4],
      [() => history.pushState(null, '', '#/three?tab=2'), 4],
    ]) {
      await step();
      await nextFrame();
      expect(onChange, String(step)).toHaveBeenCalledTimes(calls);
    }
  });

  test('it never calls back inside the history call, nor once it is stopped', async () => {
    const { onChange, stop } = watch();
    history.pushState(null, '', '/one');
    stop();
    await nextFrame();
    expect(onChange).not.toHaveBeenCalled();
  });

  test("the app's history calls, and its own wrapper of them, work as before", async () => {
    const wrapper = vi.spyOn(history, 'pushState');
    onTestFinished(() => wrapper.mockRestore());
    const { onChange } = watch();
    watch().stop();
    history.pushState({ step: 1 }, '', '/one');
    expect(history.pushState).toHaveBeenCalledExactlyOnceWith({ step: 1 }, '', '/one');
    expect(() => history.pushState(() => {}, '', '/two')).toThrow(/cloned/);
    await nextFrame();
    expect([history.state, onChange.mock.calls.length]).toEqual([{ step: 1 }, 1]);
  });
});
