import { act, fireEvent, render, screen } from '@testing-library/react';
import { useContext, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { advance } from '../../../tests/support/fakeClock.ts';
import { toast } from '../../parts/toast/api/toast.ts';
import { ToastContext } from '../../parts/toast/api/ToastContext.ts';
import { fullView } from '../../parts/toast/provider/fullView.ts';
import { ToastProvider } from './index.ts';

let answer;

/** Holds the requests for the view until `endRequests`. */
function holdRequests() {
  const outcome = new Promise((resolve) => (answer = resolve));
  vi.doMock('../../parts/toast/provider/fullView.ts', async () => {
    if ((await outcome) === 'failed') throw new Error('The chunk is gone.');
    return { fullView };
  });
}

const endRequests = (outcome) =>
  act(async () => {
    answer(outcome);
    await vi.dynamicImportSettled();
  });

// In steps, so that React commits between one timer and the next.
const pass = (ms) => Array.from({ length: ms / 50 }, () => advance(50));
const fire = (...args) => act(() => void toast(...args));
const titles = () => [...document.querySelectorAll('.cue-toast-title')].map((each) => each.textContent);

beforeEach(() => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  holdRequests();
});
afterEach(async () => {
  await endRequests('failed');
  act(() => toast.dismiss());
  vi.restoreAllMocks();
});

test('children render on the server, hydrate, and neither mount nor render again when the view comes', async () => {
  const [mounts, renders, onRecoverableError] = [vi.fn(), vi.fn(), vi.fn()];
  function Child() {
    renders(useContext(ToastContext));
    useEffect(() => void mounts(), []);
    return <p>Page</p>;
  }
  const app = (
    <ToastProvider containerId="side">
      <Child />
    </ToastProvider>
  );
  const container = Object.assign(document.createElement('div'), { innerHTML: renderToString(app) });
  expect(container.innerHTML).toBe('<p>Page</p>');
  renders.mockClear();
  const root = await act(() => hydrateRoot(container, app, { onRecoverableError }));
  act(() => void renders.mock.calls[0][0].showToast('Saved'));
  await endRequests('loaded');
  pass(200);
  expect(screen.getByRole('region', { name: 'Notifications side' }).textContent).toBe('Saved');
  expect([mounts, renders, onRecoverableError].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0]);
  act(() => root.unmount());
});

test("an early toast waits under the provider's options, and its time starts when it shows", async () => {
  const onOpen = vi.fn();
  render(<ToastProvider duration={1000} toastOptions={{ deduplicate: true, onOpen }} />);
  fire('Saved');
  fire('Saved');
  pass(1500);
  expect([titles(), toast.getToasts().length, onOpen.mock.calls, console.warn.mock.calls]).toEqual([
    [],
    1,
    [],
    [],
  ]);
  await endRequests('loaded');
  pass(900);
  expect([titles(), onOpen.mock.calls.length]).toEqual([['Saved'], 1]);
  pass(500);
  expect(titles()).toEqual([]);
});

describe('when the view will not load', () => {
  async function mountPlain(props) {
    render(<ToastProvider duration={1000} {...props} />);
    advance(1000);
    await endRequests('failed');
  }

  test('every toast of a burst has its turn and its time, with its callbacks and its history', async () => {
    const [onOpen, onAutoClose] = [vi.fn(), vi.fn()];
    await mountPlain({ limit: 2, historyLength: 9, toastOptions: { onOpen, onAutoClose } });
    for (const title of ['A', 'B', 'C']) fire(title);
    expect(titles()).toEqual(['C', 'B']);
    pass(1000);
    expect(titles()).toEqual(['A']);
    pass(1000);
    expect([titles(), onOpen.mock.calls.length, onAutoClose.mock.calls.length]).toEqual([[], 3, 3]);
    expect(toast.getHistory().map(({ title }) => title)).toEqual(['B', 'C', 'A']);
  });

  test("an undo is in the provider's words, waits while it has focus or the tab is hidden, and then commits", async () => {
    const onCommit = vi.fn();
    await mountPlain({ labels: { undo: 'Annuler' } });
    act(() => void toast.undoable('Supprimé', { onCommit }));
    const button = screen.getByRole('button', { name: 'Annuler' });
    button.focus();
    pass(2000);
    button.blur();
    const hidden = vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
    pass(2000);
    expect(onCommit).not.toHaveBeenCalled();
    hidden.mockReturnValue(false);
    pass(1000);
    expect(onCommit).toHaveBeenCalledOnce();
  });

  test('a spinner stays, is spoken once however it ticks, and turns into its result', async () => {
    await mountPlain();
    const heard = () => [...document.querySelectorAll('[aria-live] > p')].map((line) => line.textContent);
    act(() => void toast.loading('Sent 0%', { id: 'upload' }));
    pass(200);
    act(() => toast.update('upload', { title: 'Sent 50%' }));
    pass(1200);
    expect([titles(), heard()]).toEqual([['Sent 50%'], ['In progress: Sent 0%']]);
    act(() => void toast.success('Sent', { id: 'upload' }));
    pass(200);
    expect(heard().at(-1)).toBe('Success: Sent');
  });

  test('toasts that come together are spoken one at a time, in their order', async () => {
    await mountPlain();
    const heard = () => [...document.querySelectorAll('[aria-live] > p')].map((line) => line.textContent);
    act(() => ['A', 'B', 'C'].forEach((title) => toast.info(title, { duration: 0 })));
    pass(300);
    expect(heard()).toEqual(['Information: A']);
    pass(800);
    expect(heard()).toEqual(['Information: A', 'Information: B', 'Information: C']);
  });

  test("an anchored toast, a custom one, one that throws and the news behind a group's error all show", async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    await mountPlain();
    act(() => {
      toast('Copied', { anchor: document.body });
      toast.custom((id) => <button onClick={() => toast.dismiss(id)}>Mine</button>);
      toast(() => JSON.parse('{'));
      toast.error('Lost', { group: 'feed' });
      toast.success('Found', { group: 'feed' });
    });
    fireEvent.click(screen.getByRole('button', { name: 'Mine' }));
    expect(titles()).toEqual(['Copied', 'Lost', 'Something went wrong!']);
    pass(2000);
    expect(titles()).toEqual(['Found']);
  });

  test('the next toast tries again', async () => {
    await mountPlain({ duration: 0 });
    holdRequests();
    fire('Saved');
    await endRequests('loaded');
    pass(200);
    expect(document.querySelector('.cue-slot').textContent).toBe('Saved');
  });
});
