import { ConfirmHost, confirmDialog } from 'cuelight';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

test('on a server the answer is false, no work runs, and the host draws nothing', async () => {
  const onConfirm = vi.fn();
  expect(await confirmDialog({ title: 'Delete?', onConfirm })).toBe(false);
  expect([renderToString(<ConfirmHost />), onConfirm.mock.calls]).toEqual(['', []]);
});
