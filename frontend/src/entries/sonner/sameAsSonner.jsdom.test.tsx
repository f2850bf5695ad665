// Each case runs against sonner itself and against the adapter, and both must give the same result.
import { act, fireEvent, render, screen } from '@testing-library/react';
import { toast as ownToast } from 'cuelight';
import * as adapter from 'cuelight/sonner';
import { createRef, StrictMode, useEffect } from 'react';
import * as sonner from 'sonner';
import { afterEach, describe, expect, test, vi } from 'vitest';
import '../../../tests/support/fakeClock.ts';

/** In steps, so that React commits between one timer and the next. */
async function pass(ms) {
  for (let done = 0; done < ms; done += 50) await act(() => vi.advanceTimersByTimeAsync(50));
}

const onScreen = () =>
  [...document.querySelectorAll('[data-sonner-toast]:not([data-removed=true])')].map(
    (item) => item.textContent,
  );

test('it has the same exports and methods', () => {
  expect(Object.keys(adapter).sort()).toEqual(Object.keys(sonner).sort());
  expect(Object.keys(adapter.toast).sort()).toEqual(Object.keys(sonner.toast).sort());
});

describe.each([
  ['sonner', sonner],
  ['cuelight/sonner', adapter],
])('%s', (_, { toast, Toaster, useSonner }) => {
  afterEach(async () => {
    toast.dismiss();
    await pass(400);
  });

  async function show(fire, props) {
    render(<Toaster {...props} />);
    const result = fire();
    await pass(150);
    return { result };
  }
  const press = (name) => fireEvent.click(screen.getByRole('button', { name }));
  const summary = () => toast.getToasts().map(({ type, title }) => `${type}: ${title}`);

  test.each([
    ['the action', () => press('Undo'), ['action']],
    ['the cancel button', () => press('Keep'), ['cancel']],
    ['the close button', () => press('Close toast'), ['onDismiss Deleted']],
    ['toast.dismiss(id)', (id) => toast.dismiss(id), ['onDismiss Deleted']],
    ['toast.dismiss()', () => toast.dismiss(), ['onDismiss Deleted']],
    ['time', () => pass(4000), ['onAutoClose Deleted']],
  ])('closed by %s, it runs only the callbacks for that', async (_, close, expected) => {
    const log = [];
    const { result: id } = await show(
      () =>
        toast('Deleted', {
          action: { label: 'Undo', onClick: () => log.push('action') },
          cancel: {
            label: 'Keep',
            onClick(event) {
              event.preventDefault();
              log.push('cancel');
            },
          },
          onDismiss: ({ title }) => log.push(`onDismiss ${title}`),
          onAutoClose: ({ title }) => log.push(`onAutoClose ${title}`),
        }),
      { closeButton: true },
    );
    await close(id);
    await pass(600);
    expect([log, onScreen(), toast.getToasts()]).toEqual([expected, [], []]);
  });

  test('a prevented action keeps the toast, and so does the cancel button of one that is not dismissible', async () => {
    const onCancel = vi.fn();
    await show(() =>
      toast('Fixed', {
        dismissible: false,
        action: { label: 'Act', onClick: (event) => event.preventDefault() },
        cancel: { label: 'No', onClick: onCancel },
      }),
    );
    press('Act');
    press('No');
    await pass(600);
    expect([onScreen().length, onCancel.mock.calls]).toEqual([1, []]);
  });

  test.each([
    ['an error', () => toast.error('A'), {}, 4000],
    ['a duration of 0', () => toast('A', { duration: 0 }), {}, 4000],
    ["the Toaster's duration", () => toast.error('A'), { duration: 1000 }, 1000],
    ["toastOptions' duration", () => toast('A'), { duration: 1000, toastOptions: { duration: 2000 } }, 2000],
  ])('%s stays for its time, with the window in focus or not', async (_, fire, props, ms) => {
    await show(fire, props);
    fireEvent.blur(window);
    await pass(ms - 300);
    expect(onScreen()).toEqual(['A']);
    await pass(600);
    expect(onScreen()).toEqual([]);
  });

  test('by default it is light, with a named region and no close button', async () => {
    const ref = createRef();
    await show(() => toast.success('A'), { ref });
    expect(screen.getByRole('region', { name: 'Notifications alt+T' })).toBe(ref.current);
    expect(document.querySelector('ol').dataset).toMatchObject({ sonnerTheme: 'light', xPosition: 'right' });
    expect(screen.queryByRole('button')).toBeNull();
  });

  test('right to left, the position is not mirrored', async () => {
    await show(() => toast('A'), { dir: 'rtl', position: 'top-left' });
    expect(document.querySelector('ol').dataset).toMatchObject({ xPosition: 'left', yPosition: 'top' });
  });

  test('a loading toast stays and has no close button, and showing its id again merges', async () => {
    const { result: id } = await show(() => toast.loading('Saving', { description: 'Porch' }), {
      closeButton: true,
    });
    await pass(5000);
    expect([onScreen(), screen.queryByRole('button')]).toEqual([['SavingPorch'], null]);
    expect(toast.success('Saved', { id })).toBe(id);
    await pass(150);
    expect([onScreen(), screen.getAllByRole('button').length]).toEqual([['SavedPorch'], 1]);
  });

  test('custom is called once with the id', async () => {
    const draw = vi.fn((id) => <p>Custom {id}</p>);
    const { result: id } = await show(() => toast.custom(draw));
    expect([onScreen(), draw.mock.calls]).toEqual([[`Custom ${id}`], [[id]]]);
  });

  test.each([
    [undefined, { description: 'Why' }, 'Why'],
    [null, { description: 'Why' }, 'Why'],
    [false, { description: <b>Why</b> }, 'Why'],
    ['', { action: { label: 'Act' } }, 'Act'],
    [0, { description: ' left' }, '0 left'],
  ])('a title of %o gains no words', async (title, data, expected) => {
    await show(() => toast.error(title, data));
    expect(onScreen()).toEqual([expected]);
  });

  test('a custom toast has its icon, description and buttons, and no close button', async () => {
    const onClick = vi.fn();
    const data = {
      icon: '★',
      description: 'Why',
      action: { label: 'Act', onClick },
      cancel: { label: 'No' },
    };
    await show(() => toast.custom(() => <p>Body</p>, data), { closeButton: true });
    expect(onScreen()[0]).toMatch(/^★BodyWhy(ActNo|NoAct)$/);
    expect(screen.getAllByRole('button')).toHaveLength(2);
    press('Act');
    await pass(600);
    expect([onClick.mock.calls.length, onScreen()]).toEqual([1, []]);
  });

  test('an id that is shown again straight after its dismissal is an update', async () => {
    const onDismiss = vi.fn();
    await show(() => toast('A', { id: 1, description: 'Why', onDismiss }));
    const item = document.querySelector('[data-sonner-toast]');
    toast.dismiss(1);
    expect(toast.getToasts()).toEqual([]);
    await Promise.resolve();
    toast('B', { id: 1 });
    await pass(600);
    expect([onScreen(), item.isConnected, onDismiss.mock.calls]).toEqual([['BWhy'], true, []]);
    toast.dismiss(1);
    await pass(600);
    expect([onScreen(), onDismiss.mock.calls.length]).toEqual([[], 1]);
  });

  test('so is the toast of an effect that StrictMode runs twice', async () => {
    const onDismiss = vi.fn();
    function Offline() {
      useEffect(() => {
        toast('Offline', { id: 'offline', onDismiss });
        return () => void toast.dismiss('offline');
      }, []);
    }
    await show(() => render(<Offline />, { wrapper: StrictMode }));
    expect([onScreen(), onDismiss.mock.calls]).toEqual([['Offline'], []]);
  });

  test('a toasterId picks the Toaster', async () => {
    await show(() => [toast('Main'), toast('Side', { toasterId: 'side' })], { id: 'side' });
    expect(onScreen()).toEqual(['Side']);
  });

  test('useSonner has the live toasts newest first, and the history keeps closed ones', async () => {
    const Titles = () => <output>{useSonner().toasts.map(({ title }) => title)}</output>;
    render(<Titles />);
    const { result } = await show(() => ['A', 'B', 'C'].map((title) => toast(title)));
    expect(toast.dismiss(result[1])).toBe(result[1]);
    await pass(600);
    expect(screen.getByRole('status').textContent).toBe('CA');
    expect(toast.getHistory().slice(-3)).toMatchObject([{ title: 'A' }, { title: 'B' }, { title: 'C' }]);
  });

  describe('promise', () => {
    const WORDS = {
      loading: 'Saving',
      success: (value) => `Saved ${value}`,
      error: (error) => `Failed: ${error}`,
    };

    test.each([
      ['a value', () => Promise.resolve(3), WORDS, ['success: Saved 3']],
      ['a rejection', () => Promise.reject('no'), WORDS, ['error: Failed: no']],
      [
        'an abort',
        () => Promise.reject(new DOMException('x', 'AbortError')),
        WORDS,
        ['error: Failed: AbortError: x'],
      ],
      ['an Error as the value', () => Promise.resolve(new Error('x')), WORDS, ['error: Failed: Error: x']],
      [
        'a failed reply',
        () => Promise.resolve({ ok: false, status: 503 }),
        WORDS,
        ['error: Failed: HTTP error! status: 503'],
      ],
      [
        'a success that throws',
        () => Promise.resolve(),
        { ...WORDS, success: () => Promise.reject('bad') },
        ['error: Failed: bad'],
      ],
      [
        'a message with options',
        () => Promise.resolve(),
        { success: () => ({ message: 'Done', type: 'info' }) },
        ['info: Done'],
      ],
      ['no message for the outcome', () => Promise.reject('no'), { loading: 'Saving' }, []],
    ])('%s', async (_, work, data, expected) => {
      const onFinally = vi.fn();
      await show(() => toast.promise(work, { ...data, finally: onFinally }));
      expect([summary(), onFinally.mock.calls.length]).toEqual([expected, 1]);
    });

    test('awaiting the call does not throw, and unwrap gives the value or the rejection', async () => {
      render(<Toaster />);
      const failing = await toast.promise(Promise.reject('no'), WORDS);
      await expect(failing.unwrap()).rejects.toBe('no');
      await expect(toast.promise(Promise.resolve(3), WORDS).unwrap()).resolves.toBe(3);
    });

    test('a description function gets the value, and a dismissed toast returns with its result', async () => {
      const work = new Promise((resolve) => setTimeout(resolve, 1000, 3));
      await show(() =>
        toast.promise(work, { ...WORDS, id: 'save', description: (value) => `, all ${value}` }),
      );
      toast.dismiss('save');
      await pass(1100);
      expect(onScreen()).toEqual(['Saved 3, all 3']);
    });
  });
});

describe('in an app that is half migrated', () => {
  afterEach(async () => {
    adapter.toast.dismiss();
    await pass(600);
  });

  async function inTurn(...steps) {
    render(<adapter.Toaster />);
    for (const step of steps) {
      step();
      await pass(600);
    }
  }

  test.each([
    ['sonner', 'the adapter', 'save', sonner.toast, adapter.toast],
    ['sonner', 'the adapter', 7, sonner.toast, adapter.toast],
    ['sonner', "cuelight's own toast", 7, sonner.toast, ownToast],
    ['the adapter', 'sonner', 'save', adapter.toast, sonner.toast],
  ])('a spinner from %s is ended by %s, with the id %o', async (_, __, id, first, second) => {
    const onDismiss = vi.fn();
    await inTurn(
      () => first.loading('Saving', { id, onDismiss }),
      () => second.success('Saved', { id }),
    );
    expect([onScreen(), onDismiss.mock.calls]).toEqual([['Saved'], []]);
  });

  test.each([
    ['sonner', sonner.toast, ownToast],
    ['cuelight', ownToast, sonner.toast],
  ])('a spinner from %s is ended by a result that comes in the same tick', async (_, first, second) => {
    await inTurn(() => second.success('Saved', { id: first.loading('Saving') }));
    expect(onScreen()).toEqual(['Saved']);
  });

  test('an id can go back and forth, and what sonner was given is merged', async () => {
    await inTurn(
      () => adapter.toast.error('Failed', { id: 'save' }),
      () => sonner.toast.loading('Retrying', { id: 'save', description: 'Porch' }),
      () => adapter.toast.success('Saved', { id: 'save' }),
    );
    expect(onScreen()).toEqual(['SavedPorch']);
  });

  test("the adapter dismisses sonner's toasts, by id and all at once", async () => {
    await inTurn(
      () => ['A', 'B'].map((id) => sonner.toast.loading(id, { id })),
      () => adapter.toast.dismiss('A'),
    );
    expect(onScreen()).toEqual(['B']);
    adapter.toast.dismiss();
    await pass(600);
    expect(onScreen()).toEqual([]);
  });

  test("an app's own number that is also an id of sonner's ends nothing", async () => {
    await inTurn(() => ownToast('Event', { id: sonner.toast('Unrelated') }));
    expect(onScreen().sort()).toEqual(['Event', 'Unrelated']);
  });
});

test('a toast that the adapter dismisses before it is drawn never shows', async () => {
  render(<adapter.Toaster />);
  adapter.toast.dismiss(adapter.toast.loading('Quick'));
  await pass(100);
  expect(onScreen()).toEqual([]);
});

test("the adapter's toast is safe where sonner's is not, and takes back what promise returned", async () => {
  render(<adapter.Toaster />);
  adapter.toast.error(new Error('No disk'));
  adapter.toast.dismiss(adapter.toast.promise(new Promise(() => {}), { loading: 'Saving' }));
  await pass(150);
  expect(onScreen()).toEqual(['No disk']);
});
