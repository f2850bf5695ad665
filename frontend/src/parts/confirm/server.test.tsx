import { alertDialog, chooseDialog, ConfirmHost, confirmDialog } from 'cuelight';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

test('on a server the answer is false, no work runs, and the host draws nothing', async () => {
  const onConfirm = vi.fn();
  expect(await confirmDialog({ title: 'Delete?', onConfirm })).toBe(false);
  expect([renderToString(<ConfirmHost />), onConfirm.mock.calls]).toEqual(['', []]);
});

test('on a server nothing is chosen, and an alert is over at once', async () => {
  const choices = [{ value: 'save', label: 'Save' }];
  expect([await chooseDialog({ title: 'Save?', choices }), await alertDialog('Done')]).toEqual([
    undefined,
    undefined,
  ]);
});
