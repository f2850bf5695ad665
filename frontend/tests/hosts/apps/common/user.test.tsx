// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import * as cuelight from 'cuelight';
import { ToastProvider as LazyToastProvider } from 'cuelight/lazy';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Showcase } from './Showcase';

const { toast, ToastProvider } = cuelight;
const logged = vi.fn();

beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(logged);
  vi.spyOn(console, 'warn').mockImplementation(logged);
});

afterEach(() => {
  cleanup();
  toast.dismiss();
  expect(logged.mock.calls).toEqual([]);
});

test('a toast, a transition, a list and the modal work, and every exit finishes', async () => {
  render(
    <ToastProvider showCountdown>
      <Showcase />
    </ToastProvider>,
  );
  fireEvent.click(screen.getByText('Next step'));
  expect(screen.getByRole('heading').textContent).toBe('Step 2');
  expect(screen.getAllByRole('listitem').map((item) => item.textContent)).toEqual(['Item 3', 'Item 2']);

  fireEvent.click(screen.getByText('Open'));
  fireEvent.click(screen.getByRole('button', { name: 'Save' }));
  await screen.findByText('Saved');
  fireEvent.keyDown(screen.getByRole('dialog', { name: 'Camera' }), { key: 'Escape' });
  expect(screen.queryByRole('dialog')).toBeNull();

  fireEvent.click(await screen.findByRole('button', { name: 'Close notification' }));
  await waitFor(() => expect(screen.queryByText('Saved')).toBeNull());
});

test('an anchored toast can be found too', async () => {
  render(<ToastProvider />);
  toast('Copied', { anchor: document.body });
  expect((await screen.findByText('Copied')).closest('[data-anchored]')).not.toBeNull();
});

test("the lazy provider's toast can be found too", async () => {
  render(<LazyToastProvider />);
  toast('Saved');
  await waitFor(() => expect(screen.getByText('Saved').closest('.cue-slot')).not.toBeNull(), {
    timeout: 4000,
  });
});

const PROPS: Record<string, object> = {
  AnimatedModal: { isOpen: true, 'aria-label': 'Modal' },
  AnimatedList: { items: [], emptyState: 'Empty' },
  AsyncBoundary: { children: 'Widget' },
  ConnectionStatus: { status: 'failed', delay: 0 },
  Loadable: { loading: true },
  NavigationProgress: { active: true, delay: 0 },
};

/** These draw nothing of their own, so each has a test below. */
const HOSTS = ['ConfirmHost', 'FlashToasts'];
const NOT_COMPONENTS = ['Icons', 'ToastContext'];

test.each(
  Object.keys(cuelight).filter(
    (name) => /^[A-Z]/.test(name) && ![...HOSTS, ...NOT_COMPONENTS].includes(name),
  ),
)('%s renders', (name) => {
  const Part = cuelight[name];
  const part = <Part {...PROPS[name]} />;
  render(
    name === 'TableRowSkeleton' ? (
      <table>
        <tbody>{part}</tbody>
      </table>
    ) : (
      part
    ),
  );
  expect(document.body.innerHTML).not.toBe('<div></div>');
});

test('ConfirmHost draws a question', async () => {
  render(<cuelight.ConfirmHost />);
  let answer;
  act(() => void (answer = cuelight.confirmDialog('Sure?')));
  fireEvent.click(screen.getByRole('button', { name: 'Confirm' }));
  expect(await answer).toBe(true);
});

test('FlashToasts shows what the cookie holds', async () => {
  document.cookie = `cuelight-flash=${encodeURIComponent('{"v":1,"toasts":[{"title":"Added"}]}')}`;
  render(
    <ToastProvider>
      <cuelight.FlashToasts />
    </ToastProvider>,
  );
  expect((await screen.findByText('Added')).closest('.cue-toast')).not.toBeNull();
});
