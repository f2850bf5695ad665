import 'cuelight/styles.css';
import { fireEvent, render, screen } from '@testing-library/react';
import { toast, ToastProvider } from 'cuelight';
import { RemoteForm } from 'cuelight/form';
import { Showcase } from './Showcase';

afterEach(() => toast.dismiss());

test('a toast, a transition, a list and the modal work', async () => {
  render(
    <ToastProvider>
      <Showcase />
    </ToastProvider>,
  );
  fireEvent.click(screen.getByText('Next step'));
  expect(screen.getAllByRole('listitem').map((item) => item.textContent)).toEqual(['Item 3', 'Item 2']);

  fireEvent.click(screen.getByText('Open'));
  fireEvent.click(screen.getByRole('button', { name: 'Save' }));
  await screen.findByText('Saved');
  fireEvent.click(screen.getByText('Done'));
  expect(screen.queryByRole('dialog')).toBeNull();
});

test('an anchored toast, whose code is loaded on demand, shows', async () => {
  render(<ToastProvider />);
  toast('Copied', { anchor: document.body });
  expect((await screen.findByText('Copied')).closest('[data-anchored]')).not.toBeNull();
});

test('another entry loads too', () => {
  render(<RemoteForm url="/camera" fetcher={() => new Promise(() => {})} renderForm={() => null} />);
  expect(screen.getByTestId('form-skeleton')).toBeTruthy();
});
