import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { PendingButton, toast, ToastProvider } from 'cuelight';
import { withToasts } from 'cuelight/http';
import { afterEach, expect, test } from 'vitest';

const request = withToasts(async () => Response.json({ error: 'Hub is down' }, { status: 503 }));

afterEach(() => {
  toast.dismiss();
  cleanup();
});

test.each([
  ['cause', {}, 'Hub is down'],
  ['response', {}, 'Hub is down'],
  ['cause', { toast: false }, 'Could not add'],
])(
  'a PendingButton whose error has the reply as its %s shows one toast, with %j',
  async (key, init, title) => {
    async function add() {
      throw Object.assign(new Error('Could not add'), { [key]: await request('/cameras', init) });
    }
    render(
      <ToastProvider>
        <PendingButton onClick={add}>Add</PendingButton>
      </ToastProvider>,
    );
    fireEvent.click(screen.getByRole('button', { name: 'Add' }));
    await expect.poll(() => toast.getToasts().map((each) => each.title)).toEqual([title]);
  },
);
