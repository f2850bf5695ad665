import { toast, ToastProvider, useToast, useToastContext } from 'cuelight';
import { createContext, lazy, Profiler, StrictMode, useContext, useEffect } from 'react';
import { toast as sonner } from 'sonner';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { all, capture, hideTab, one, settled } from '../../../../tests/support/dom.ts';
import {
  card,
  cards,
  mount,
  recordAnnouncements,
  shown,
  STAYS,
  titles,
} from '../../../../tests/support/toasts.tsx';

describe('nothing is lost', () => {
  test('a toast fired before the provider, or from a mount effect under StrictMode, shows once', async () => {
    const [onOpen, onCommit] = [vi.fn(), vi.fn()];
    function Greeter() {
      useEffect(() => {
        toast('From an effect');
        toast.undoable('Undoable', { onCommit });
        toast.promise(Promise.reject(), { loading: 'Loading', error: 'Failed' });
        toast('Twice on purpose');
        toast('Twice on purpose');
      }, []);
    }
    toast('Early', { onOpen });
    await render(
      <StrictMode>
        <ToastProvider limit={9}>
          <Greeter />
        </ToastProvider>
      </StrictMode>,
    );
    await shown('Twice');
    expect(titles().sort()).toEqual([
      'Early',
      'Failed',
      'From an effect',
      'Twice on purpose',
      'Twice on purpose',
      'Undoable',
    ]);
    expect(onCommit).not.toHaveBeenCalled();
    expect(onOpen).toHaveBeenCalledOnce();
  });

  test('two providers show a toast once, and the second takes over', async () => {
    const app = (first) => (
      <>
        {first && <ToastProvider position="top-left" />}
        <ToastProvider />
      </>
    );
    const screen = await render(app(true));
    toast('Shared', STAYS);
    expect((await shown('Shared')).dataset.position).toBe('top-left');
    expect(cards()).toHaveLength(1);
    await screen.rerender(app(false));
    await expect.poll(() => cards().map((each) => each.dataset.position)).toEqual(['bottom-right']);
  });

  test('"+N more" counts the backlog, and one press clears all that may be dismissed', async () => {
    await mount();
    toast('Fixed', { ...STAYS, dismissible: false });
    for (let index = 0; index < 1000; index++) toast(`Toast ${index}`, STAYS);
    await expect.element(page.getByText('+997 more')).toBeVisible();
    await page.getByRole('button', { name: 'Clear' }).click();
    await expect.element(page.getByText('more')).not.toBeInTheDocument();
    expect([titles(), toast.getToasts().length]).toEqual([['Fixed'], 1]);
  });

  test('Clear leaves each Undo that is on screen, and commits one that waits', async () => {
    await mount({ labels: { undo: 'Annuler' } });
    const ran = [];
    const undoable = (title) =>
      toast.undoable(title, {
        ...STAYS,
        onUndo: () => ran.push(`undo ${title}`),
        onCommit: () => ran.push(`commit ${title}`),
      });
    undoable('Shown');
    toast('By hand', { ...STAYS, action: { label: 'Undo' } });
    toast('Translated', { ...STAYS, cancel: { label: 'Annuler' } });
    toast('Failed', { ...STAYS, action: { label: 'Retry' } });
    undoable('Waiting');
    await page.getByRole('button', { name: 'Clear' }).click();
    await expect.poll(() => titles().sort()).toEqual(['By hand', 'Shown', 'Translated']);
    await page.elementLocator(card('Shown')).getByRole('button', { name: 'Annuler' }).click();
    expect(ran).toEqual(['commit Waiting', 'undo Shown']);
  });

  test('an id reused mid-exit is a new toast with nothing of the old', async () => {
    await mount();
    toast.error('Old', { id: 'a', icon: '💥', action: { label: 'Retry' } });
    await shown('Old');
    toast.dismiss('a');
    await expect.poll(titles).toEqual([]);
    toast('New', { id: 'a', ...STAYS });
    await expect.poll(() => all('[data-sonner-toast]').map((item) => item.textContent)).toEqual(['New']);
  });

  test('onRemove comes once the toast has left the DOM, in a hidden tab too', async () => {
    await mount();
    const left = [];
    const id = toast('Going', { onRemove: () => left.push(all('.cue-toast').length) });
    await shown('Going');
    hideTab();
    toast.dismiss(id);
    await expect.poll(() => left).toEqual([0]);
  });

  test('a toast sent straight to sonner shows in our theme and stack, and is announced', async () => {
    await mount();
    const said = recordAnnouncements();
    toast('Ours', STAYS);
    await shown('Ours');
    const id = sonner.error('Theirs');
    await expect.poll(() => said).toContain('assertive: Error: Theirs');
    await settled();
    const theirs = one('[data-styled=true]');
    expect(getComputedStyle(theirs)).toMatchObject({
      backgroundColor: 'rgb(26, 26, 26)',
      borderLeftColor: 'rgb(239, 68, 68)',
    });
    expect(theirs.getBoundingClientRect().top - card('Ours').getBoundingClientRect().bottom).toBeCloseTo(
      12,
      -0.4,
    );
    sonner.dismiss(id);
  });

  test('configure mounts a provider only once a toast needs it, and gives way to a real one', async () => {
    document.body.classList.add('dark');
    onTestFinished(() => document.body.classList.remove('dark'));
    toast.configure({ containerId: 'lazy', position: 'top-center', theme: 'system' });
    await import('./mountOnDemand.tsx');
    await settled();
    expect(all('.cue-layer')).toEqual([]);
    toast('On demand', { containerId: 'lazy', ...STAYS });
    expect((await shown('On demand')).dataset.position).toBe('top-center');
    expect(one('.cue-viewport').dataset.theme).toBe('dark');
    await mount({ containerId: 'lazy', position: 'top-left' });
    await expect.poll(() => cards().map((each) => each.dataset.position)).toEqual(['top-left']);
  });
});

describe('nothing crashes', () => {
  const Throws = () => {
    throw new Error('Broken');
  };
  const Suspends = lazy(() => new Promise(() => {}));

  test.each([
    ['a title that throws', () => toast(<Throws />), 'Something went wrong!'],
    ['a title function that throws', () => toast(Throws), 'Something went wrong!'],
    ['a custom body that throws', () => toast.custom(Throws), 'Something went wrong!'],
    ['an object inside an element', () => toast(<b>{{}}</b>), 'Something went wrong!'],
    ['a description that throws', () => toast('Title', { description: <Throws /> }), 'Title'],
    ['an icon that throws', () => toast('Title', { icon: <Throws /> }), 'Title'],
    ['an object as icon', () => toast('Title', { icon: {} }), 'Title'],
    ['an action with no label', () => toast('Title', { action: { onClick() {} } }), 'Title'],
    ['a close button that throws', () => toast('Title', { closeButton: Throws }), 'Title'],
    ['an unknown position', () => toast('Title', { position: 'middle' }), 'Title'],
    ['false as position', () => toast('Title', { position: false }), 'Title'],
    ['a string as style', () => toast('Title', { style: 'color: red' }), 'Title'],
    ['a number as enterFrom', () => toast('Title', { enterFrom: 3, transition: 'spin' }), 'Title'],
    ['a selector as anchor', () => toast('Title', { anchor: '#button' }), 'Title'],
    ['a plain object', () => toast({ code: 7 }), 'Notification'],
  ])('%s', async (_, show, text) => {
    capture('error');
    const warnings = capture('warn');
    await mount({ dir: 'rtl' }, <p>The app</p>);
    toast('Neighbour', STAYS);
    await shown('Neighbour');
    show();
    await expect.poll(() => card(text)?.checkVisibility({ visibilityProperty: true })).toBe(true);
    expect(card('Neighbour')).toBeDefined();
    await expect.element(page.getByText('The app')).toBeVisible();
    expect(warnings()).toContain('[cuelight]');
  });

  test('content that suspends hides nothing else, and markup in text stays text', async () => {
    await mount();
    toast('<img src=x>', { description: <Suspends /> });
    expect((await shown('<img src=x>')).querySelector('img')).toBeNull();
  });
});

describe('from React', () => {
  test('showing a toast re-renders no component that only uses the hooks', async () => {
    const seen = [];
    const Caller = () => void seen.push([useToast(), useToastContext()]);
    await mount({}, <Caller />);
    const [[{ success }, { showToast, dismissToast }]] = seen;
    success('One');
    const id = showToast('Two');
    expect((await shown('Two')).dataset.type).toBe('info');
    dismissToast(id);
    await expect.poll(titles).toEqual(['One']);
    expect(seen).toHaveLength(1);
  });

  test('content sees the contexts around the provider, and keeps its state through updates', async () => {
    const Name = createContext('nobody');
    const Greeting = () => (
      <label>
        Hello {useContext(Name)} <input />
      </label>
    );
    await render(
      <Name.Provider value="you">
        <ToastProvider />
      </Name.Provider>,
    );
    const id = toast(<Greeting />, STAYS);
    await page.getByLabelText('Hello you').fill('typed');
    toast.update(id, { description: 'Updated' });
    await shown('Updated');
    await expect.element(page.getByLabelText('Hello you')).toHaveValue('typed');
  });
});

test('each toast is announced once, at its priority, and progress ticks are not', async () => {
  await mount({ limit: 9 });
  const said = recordAnnouncements();
  expect(all('.cue-layer > [aria-live]').map((region) => region.ariaLive)).toEqual(['polite', 'assertive']);
  expect(one('.cue-layer [aria-relevant]').ariaLive).toBe('off');
  toast.success('Saved', { description: <b>All of it</b> });
  toast.error('Broken');
  toast.error('Quietly broken', { priority: 'low' });
  const id = toast.loading('Uploading', { progress: 0 });
  await shown('Uploading');
  for (const percent of [25, 50]) {
    toast.update(id, { title: `Sent ${percent}%`, progress: percent / 100 });
    await shown(`${percent}%`);
  }
  toast.success('Uploaded', { id });
  await shown('Uploaded');
  await expect
    .poll(() => said)
    .toEqual([
      'assertive: Error: Broken',
      'polite: Success: Saved All of it',
      'polite: Error: Quietly broken',
      'polite: In progress: Uploading',
      'polite: Success: Uploaded',
    ]);
});

test('text that changes is shown and announced with no render, through every kind of content', async () => {
  const onRender = vi.fn();
  await render(
    <Profiler id="toasts" onRender={onRender}>
      <ToastProvider />
    </Profiler>,
  );
  const said = recordAnnouncements();
  const id = toast('First', { ...STAYS, description: 'One' });
  const element = await shown('First');
  onRender.mockClear();
  toast.update(id, { title: 'Second', description: 'Two' });
  await expect.poll(() => said.join()).toContain('Second Two');
  expect([element.textContent, onRender.mock.calls]).toEqual(['SecondTwo', []]);

  for (const [change, expected] of [
    [{ title: <b>Rich</b> }, 'RichTwo'],
    [{ title: 'First', description: '' }, 'First'],
    [{ description: 'Three' }, 'FirstThree'],
    [{ title: '<i>Last</i>', type: 'error' }, '<i>Last</i>Three'],
  ]) {
    toast.update(id, change);
    await expect.poll(() => element.textContent).toBe(expected);
  }
});
