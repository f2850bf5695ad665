// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import * as cuelight from 'cuelight';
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

const PROPS: Record<string, object> = {
  AnimatedModal: { isOpen: true, 'aria-label': 'Modal' },
  AnimatedList: { items: [], emptyState: 'Empty' },
  Loadable: { loading: true },
};

test.each(
  Object.keys(cuelight).filter((name) => /^[A-Z]/.test(name) && !/^(Icons|ToastContext)$/.test(name)),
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
