// The hosts run a copy of this file on the packed package, under Vitest and Jest. So it imports only public names.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import * as cue from 'cuelight';
import { queryToasts, withToasts } from 'cuelight/http';
import { ToastProvider as LazyProvider } from 'cuelight/lazy';
import { toast as sonnerToast } from 'cuelight/sonner';
import { resetFeedback, setInstant, toastLog } from 'cuelight/testing';
import { StrictMode, useEffect, useState } from 'react';

const { toast, ToastProvider, confirmDialog } = cue;
const realSetTimeout = setTimeout;
globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const isShown = (text) => screen.queryByText(text) !== null;
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));
const logged = () => toastLog().map(({ type, title }) => `${type}: ${title}`);
const spoken = () => [...document.querySelectorAll('[aria-live] > p')].map((line) => line.textContent);
const unreachable = () => Promise.reject(new TypeError('Failed to fetch'));

function deferred() {
  const controls = {};
  const promise = new Promise((resolve, reject) => Object.assign(controls, { resolve, reject }));
  return { ...controls, promise };
}

describe.each(['real', 'fake'])('with %s timers', (timers) => {
  let complaints;

  /** Lets time pass outside any `act`, as an app's own wait does. */
  async function wait(ms) {
    if (timers === 'fake') await vi.advanceTimersByTimeAsync(ms);
    await new Promise((resolve) => realSetTimeout(resolve, timers === 'fake' ? 0 : ms));
  }

  beforeEach(() => {
    complaints = [];
    for (const level of ['error', 'warn']) {
      vi.spyOn(console, level).mockImplementation((...parts) => complaints.push(parts.join(' ')));
    }
    if (timers === 'fake') vi.useFakeTimers();
    setInstant(true);
  });

  afterEach(() => {
    resetFeedback();
    cleanup();
    vi.useRealTimers();
    vi.restoreAllMocks();
    // Among them would be React's warnings about `act`.
    expect(complaints).toEqual([]);
  });

  describe('setInstant', () => {
    test.each([
      ['cuelight', ToastProvider],
      ['cuelight/lazy', LazyProvider],
    ])("a toast comes, changes and goes within each act, in %s's provider", (_entry, Provider) => {
      render(<Provider />);
      const onRemove = vi.fn();
      act(() => void toast.loading('Saving', { id: 'save', delay: 300, onRemove }));
      expect(screen.getByText('Saving').closest('li[data-sonner-toast]')).not.toBeNull();
      act(() => void toast.success('Saved', { id: 'save' }));
      expect([isShown('Saving'), isShown('Saved')]).toEqual([false, true]);
      press('Close notification');
      expect([isShown('Saved'), onRemove.mock.calls.length]).toEqual([false, 1]);
    });

    test('a toast outside any act shows, runs its duration and leaves, with no warning', async () => {
      render(<ToastProvider />);
      toast('Brief', { duration: 40 });
      toast('Lasting');
      await Promise.resolve();
      expect([isShown('Brief'), isShown('Lasting')]).toEqual([true, true]);
      await wait(60);
      expect([isShown('Brief'), isShown('Lasting')]).toEqual([false, true]);
    });

    test('a toast from a render or an effect is there after render', () => {
      function App() {
        toast('Rendered', { id: 'once' });
        useEffect(() => void toast('Mounted'), []);
        return <ToastProvider />;
      }
      render(<App />, { wrapper: StrictMode });
      expect([isShown('Rendered'), isShown('Mounted')]).toEqual([true, true]);
      expect(logged().filter((line) => line.includes('Mounted'))).toHaveLength(1);
    });

    test('the queue, a group, a finished bar, a custom exit and an anchor wait for nothing', () => {
      render(<ToastProvider limit={1} transition={cue.cssTransition({ enter: 'in', exit: 'out' })} />);
      act(() => {
        toast('Uploading', { id: 'upload', progress: 0.5 });
        toast.error('Camera lost', { group: 'feed', duration: Infinity, priority: 'low' });
      });
      act(() => toast.done('upload'));
      expect([isShown('Uploading'), isShown('Camera lost')]).toEqual([false, true]);
      act(() => void toast.info('Camera back', { group: 'feed' }));
      expect([isShown('Camera lost'), isShown('Camera back')]).toEqual([false, true]);
      act(() => void toast('Copied', { anchor: document.body }));
      expect(isShown('Copied')).toBe(true);
    });

    test('an Undo works, and focus goes back from its toast', () => {
      const onUndo = vi.fn();
      render(
        <ToastProvider>
          <button onClick={() => toast.undoable('Deleted', { onUndo })}>Delete</button>
        </ToastProvider>,
      );
      screen.getByText('Delete').focus();
      press('Delete');
      act(() => screen.getByRole('button', { name: 'Undo' }).focus());
      press('Undo');
      expect([isShown('Deleted'), onUndo.mock.calls.length]).toEqual([false, 1]);
      expect(document.activeElement).toBe(screen.getByText('Delete'));
    });

    test("the toasts of a promise, a bridge and sonner's entry come within an awaited act", async () => {
      render(<ToastProvider limit={9} />);
      await act(async () => {
        void toast.promise(Promise.resolve(), { loading: 'Saving', success: 'Saved' });
        sonnerToast.success('Moved');
        queryToasts().onError(new Error('No such camera'), {});
        await withToasts(unreachable, { getMessage: () => 'No server' })('/cameras').catch(() => {});
      });
      expect(['Saving', 'Saved', 'Moved', 'No such camera', 'No server'].filter(isShown)).toEqual([
        'Saved',
        'Moved',
        'No such camera',
        'No server',
      ]);
    });

    test.each([true, false])('dialogs open and close in turn (with a host: %s)', async (hasHost) => {
      render(hasHost ? <cue.ConfirmHost /> : null);
      const work = deferred();
      let answers;
      act(() => {
        answers = Promise.all([
          cue.chooseDialog({ title: 'Which?', choices: [{ value: 'a', label: 'First' }] }),
          confirmDialog({ title: 'Sure?', onConfirm: () => work.promise }),
          cue.alertDialog('Done'),
        ]);
      });
      press('First');
      expect([isShown('Which?'), isShown('Sure?')]).toEqual([false, true]);
      fireEvent.click(screen.getByText('Confirm'));
      work.resolve();
      await wait(0);
      press('OK');
      expect(screen.queryByRole('alertdialog')).toBeNull();
      expect(await answers).toEqual(['a', true, undefined]);
    });

    test('loading states have no delay and no least time', async () => {
      const ui = (isBusy) => (
        <>
          <cue.Loadable loading={isBusy} fallback="Placeholder" delay={500} minDuration={500}>
            Cameras
          </cue.Loadable>
          <cue.Skeletonize loading={isBusy}>Sample</cue.Skeletonize>
          <cue.NavigationProgress active={isBusy} />
          <cue.ConnectionStatus status={isBusy ? 'reconnecting' : 'connected'} />
        </>
      );
      const read = () => ({
        states: [...document.querySelectorAll('.cue-loadable,.cue-skeletonize')].map(
          (box) => box.dataset.state,
        ),
        hasBar: screen.queryByRole('progressbar') !== null,
        notice: document.querySelector('.cue-connection')?.textContent,
      });
      const { rerender } = render(ui(true));
      expect(read()).toEqual({ states: ['loading', 'loading'], hasBar: true, notice: 'Reconnecting…' });
      rerender(ui(false));
      expect(isShown('Cameras')).toBe(true);
      expect(read()).toEqual({ states: ['ready', 'ready'], hasBar: false, notice: 'Back online' });
      await wait(200);
    });

    test('an announcement is in its region at once', () => {
      cue.announce('3 results');
      cue.announce('Sorted');
      expect(spoken()).toEqual(['3 results', 'Sorted']);
    });

    test('false brings the waits back', () => {
      setInstant(false);
      render(<cue.NavigationProgress active />);
      expect(screen.queryByRole('progressbar')).toBeNull();
      expect(() => setInstant()).toThrow('setInstant(true)');
    });
  });

  test('a modal leaves at once and gives focus back, with no set-up', () => {
    setInstant(false);
    function App() {
      const [isOpen, setOpen] = useState(false);
      return (
        <>
          <button onClick={() => setOpen(true)}>Open</button>
          <cue.AnimatedModal isOpen={isOpen} onClose={() => setOpen(false)} aria-label="Camera">
            <input aria-label="Name" />
          </cue.AnimatedModal>
        </>
      );
    }
    render(<App />);
    screen.getByText('Open').focus();
    press('Open');
    expect(document.activeElement).toBe(screen.getByLabelText('Name'));
    fireEvent.keyDown(document.activeElement, { key: 'Escape' });
    expect(document.querySelector('dialog')).toBeNull();
    expect(document.activeElement).toBe(screen.getByText('Open'));
  });

  test("a click on a PendingButton's text submits its form once, unless the click is prevented", () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    render(
      <form onSubmit={onSubmit}>
        <cue.PendingButton>Save</cue.PendingButton>
        <cue.PendingButton onClick={(event) => event.preventDefault()}>Check</cue.PendingButton>
        <cue.PendingButton type="button">Preview</cue.PendingButton>
      </form>,
    );
    for (const text of ['Save', 'Check', 'Preview']) fireEvent.click(screen.getByText(text));
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });

  describe('toastLog', () => {
    test('holds each toast by whichever way it was fired, with no provider', async () => {
      render(<cue.PendingButton onClick={() => Promise.reject(new Error('Locked'))}>Go</cue.PendingButton>);
      await act(async () => press('Go'));
      toast.error(new Error('Broken'), { description: 'Try later' });
      sonnerToast.warning('Low disk');
      toast.undoable('Deleted');
      await toast.promise(Promise.resolve(), { loading: 'Saving', success: 'Saved' });
      await act(() => withToasts(unreachable, { getMessage: () => 'No server' })('/').catch(() => {}));
      expect(logged()).toEqual([
        'error: Locked',
        'error: Broken',
        'warning: Low disk',
        'default: Deleted',
        'loading: Saving',
        'success: Saved',
        'error: No server',
      ]);
      expect(toastLog()[1]).toStrictEqual({ type: 'error', title: 'Broken', description: 'Try later' });
      if (timers === 'fake') await wait(5000);
    });

    test("holds the context's toasts, a group's, repeats and new words, and outlasts the toasts", () => {
      function Shows() {
        const { showToast } = cue.useToastContext();
        return <button onClick={() => showToast('Hello', 'info')}>Show</button>;
      }
      render(<Shows />, { wrapper: ToastProvider });
      press('Show');
      act(() => {
        for (const title of ['One', 'Two']) toast(title, { group: 'feed' });
        for (const title of ['Same', 'Same']) toast(title, { deduplicate: true });
        const id = toast('Uploading', { progress: 0 });
        toast.update(id, { progress: 0.5 });
        toast.update(id, { type: 'success', title: 'Uploaded' });
        toast.dismiss();
      });
      const titles = toastLog().map(({ title }) => title);
      expect(titles).toEqual(['Hello', 'One', 'Two', 'Same', 'Same', 'Uploading', 'Uploaded']);
    });
  });

  describe.each([true, false])('resetFeedback (instant: %s)', (isInstant) => {
    /** Waits as a test must that is not instant. */
    async function until(condition) {
      for (let tries = 0; tries < 200 && !condition(); tries++) await act(() => wait(20));
      expect(condition()).toBe(true);
    }

    beforeEach(() => setInstant(isInstant));

    test('empties a provider that is still mounted, runs no callback, and leaves it working', async () => {
      const callback = vi.fn();
      const callbacks = { onClose: callback, onDismiss: callback, onRemove: callback };
      render(<ToastProvider historyLength={5} limit={2} />);
      act(() => {
        toast.dismiss(toast('Closed'));
        toast.undoable('Deleted', { onCommit: callback, ...callbacks });
        toast.error('Old', { group: 'feed', ...callbacks });
        toast('Waiting', { onOpen: callback, ...callbacks });
        cue.announce('Unheard');
      });
      await until(() => isShown('Deleted'));

      resetFeedback();
      expect([toast.getToasts(), toast.getHistory(), toastLog(), spoken()]).toEqual([[], [], [], []]);
      expect(document.querySelector('.cue-slot')).toBeNull();
      act(() => void window.dispatchEvent(new Event('pagehide')));
      act(() => void toast('New', { group: 'feed' }));
      await until(() => isShown('New'));
      expect(toast.getToasts().map(({ count }) => count)).toEqual([1]);
      expect(callback).not.toHaveBeenCalled();
      resetFeedback();
      cleanup();
      // sonner tells each `<Toaster>` of the toasts that went, two frames later.
      await wait(60);
    });

    test.each([true, false])(
      'drops dialogs unanswered, and the next opens (with a host: %s)',
      async (hasHost) => {
        const callback = vi.fn();
        render(hasHost ? <cue.ConfirmHost /> : null);
        await act(async () => {
          void confirmDialog('Left open').then(callback);
          void cue.alertDialog('Left waiting').then(callback);
        });
        expect(isShown('Left open')).toBe(true);
        resetFeedback();
        expect(document.querySelector('dialog')).toBeNull();
        await act(async () => void confirmDialog('Next'));
        expect([isShown('Next'), callback.mock.calls]).toEqual([true, []]);
      },
    );

    test('lets no pending work reach the next test, and the caller still gets its outcome', async () => {
      const callback = vi.fn();
      const work = deferred();
      render(<cue.PendingButton onClick={() => work.promise}>Go</cue.PendingButton>);
      press('Go');
      const outcomes = Promise.allSettled([
        toast.promise(work.promise, { loading: 'Saving', error: 'Failed', finally: callback }),
        sonnerToast.promise(work.promise, { error: 'Failed', finally: callback }).unwrap(),
        withToasts(() => work.promise, { shouldToast: callback })('/cameras'),
      ]);
      toast.dismiss(toast.undoable('Deleted', { onCommit: () => work.promise }));

      resetFeedback();
      work.reject(new Error('Late'));
      expect((await outcomes).map(({ reason }) => reason.message)).toEqual(['Late', 'Late', 'Late']);
      await wait(20);
      expect([toastLog(), toast.getToasts(), callback.mock.calls]).toEqual([[], [], []]);
    });
  });
});
