import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import {
  toast,
  useBoundToast,
  useFormInput,
  useMessage,
  useNotification,
  useToaster,
  useToasts,
  useTransientState,
} from 'cuelight';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../../../tests/support/fakeClock.ts';

const functionsIn = (result) => Object.values(result).filter((value) => typeof value === 'function');

describe.each([
  [
    'useTransientState',
    2000,
    (ms) => useTransientState({ idle: true }, ms),
    ([, set]) => set({ idle: false }),
    ([value]) => !value.idle,
  ],
  [
    'useNotification',
    5000,
    (ms) => useNotification({ autoDismissDuration: ms }),
    (result) => result.triggerNotification('Hi', 'success'),
    (result) => !!result.notification,
  ],
  [
    'useMessage',
    2000,
    (ms) => useMessage(ms),
    ([show]) => show({ header: 'Hi' }),
    ([, , config]) => config.visible,
  ],
  [
    'useToaster',
    15000,
    (ms) => useToaster({ duration: ms }),
    (result) => result.addToast('Hi'),
    (result) => result.toastList.length > 0,
  ],
])('%s', (_, defaultMs, useHook, trigger, isShowing) => {
  function start(ms) {
    const view = renderHook(() => useHook(ms), { wrapper: StrictMode });
    act(() => void trigger(view.result.current));
    return view;
  }

  test('times out from the last call, through re-renders, with the same functions', () => {
    const { result, rerender } = start();
    const functions = functionsIn(result.current);
    advance(1000);
    act(() => void trigger(result.current));
    advance(defaultMs - 1);
    rerender();
    expect(isShowing(result.current)).toBe(true);
    advance(1);
    expect([isShowing(result.current), functionsIn(result.current)]).toEqual([false, functions]);
  });

  test.each([0, -1, Infinity])('has no timer for %d', (ms) => {
    const { result } = start(ms);
    expect([isShowing(result.current), vi.getTimerCount()]).toEqual([true, 0]);
  });

  test('ends its timer on unmount', () => {
    const { unmount } = start();
    expect(vi.getTimerCount()).toBe(1);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });
});

test('useTransientState holds falsy values and functions, and follows a changed steady value', () => {
  const { result, rerender } = renderHook((steady) => useTransientState(steady), { initialProps: 'a' });
  for (const value of [undefined, 0, Math.max]) {
    act(() => result.current[1](value));
    expect(result.current[0]).toBe(value);
  }
  rerender('b');
  advance(2000);
  expect(result.current[0]).toBe('b');
});

test('useNotification holds one at a time, and clears', () => {
  const { result } = renderHook(() => useNotification());
  act(() => result.current.triggerNotification('One', 'error'));
  act(() => result.current.triggerNotification('Two'));
  expect(result.current.notification).toEqual({ message: 'Two', type: 'info' });
  act(() => result.current.clearNotification());
  expect(result.current.notification).toBeNull();
});

test('useMessage starts each message afresh, and keeps its text when hidden', () => {
  const { result } = renderHook(() => useMessage());
  act(() => result.current[0]({ header: 'Failed', error: true }));
  act(() => result.current[0]('Plain'));
  act(() => result.current[1]());
  expect(result.current[2]).toEqual({
    header: '',
    content: 'Plain',
    error: false,
    success: false,
    visible: false,
  });
});

test("useToaster's list needs no provider, and a click or a key dismisses", () => {
  const { result } = renderHook(() => useToaster());
  const { Toaster, addToast } = result.current;
  render(<Toaster toastClassName="mine" toastMargin={4} />);
  act(() => ['One', new Error('Two'), 'Three'].forEach((content) => addToast(content, { n: 1 })));
  fireEvent.click(screen.getByRole('button', { name: 'One' }));
  fireEvent.keyDown(screen.getByRole('button', { name: 'Two' }), { key: 'Enter' });
  expect(result.current.toastList).toEqual([{ id: 3, content: 'Three', metadata: { n: 1 } }]);
  expect(screen.getByRole('button').matches('.mine[style*="4px"]:focus')).toBe(true);
});

test('useBoundToast follows its content, revives nothing, and closes with its component', () => {
  const { result, rerender, unmount } = renderHook((content) => useBoundToast({ id: 'bound', content }), {
    initialProps: 'One',
    wrapper: StrictMode,
  });
  const { show, hide } = result.current;
  show();
  rerender('Two');
  expect(toast.getToasts()).toMatchObject([{ id: 'bound', title: 'Two', duration: 2000 }]);
  hide();
  rerender('Three');
  expect(toast.getToasts()).toEqual([]);
  show();
  expect([toast.getToasts()[0].title, result.current.show]).toEqual(['Three', show]);
  unmount();
  expect(toast.getToasts()).toEqual([]);
});

test('useFormInput keeps two changes made together', () => {
  const { result } = renderHook(() => useFormInput({ name: '', age: 0 }));
  const [, setValue] = result.current;
  act(() => {
    setValue('name', 'A');
    setValue('age', 3);
  });
  expect(result.current).toEqual([{ name: 'A', age: 3 }, setValue]);
});

test('useBoundToast follows an inline element beside useToasts, and leaves an id that another has taken', () => {
  const first = renderHook((name) => [useBoundToast({ id: 'x', content: <b>{name}</b> }), useToasts()], {
    initialProps: 'One',
  });
  act(() => first.result.current[0].show());
  advance(100);
  first.rerender('Two');
  expect(render(toast.getToasts()[0].title).container.innerHTML).toBe('<b>Two</b>');
  renderHook(() => useBoundToast({ id: 'x', content: 'Other' })).result.current.show();
  first.unmount();
  expect(toast.getToasts()).toMatchObject([{ title: 'Other' }]);
});
