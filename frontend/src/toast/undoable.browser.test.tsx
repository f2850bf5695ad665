import { toast } from 'cuelight';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { mount, shown } from '../../test/toasts.tsx';

const press = (name) => page.getByRole('button', { name }).click();

test.each([
  ['Undo is pressed', () => press('Undo'), 'undo'],
  ['it is closed', () => press('Close notification'), 'commit'],
  ['its time runs out', (id) => toast.update(id, { duration: 1 }), 'commit'],
  ['it is evicted', () => toast('Newer'), 'commit'],
  ['its id is shown again', (id) => toast('Other', { id }), 'commit'],
  ['the page is left', () => dispatchEvent(new Event('pagehide')), 'commit'],
])('exactly one outcome runs when %s', async (_, end, outcome) => {
  const ran = [];
  await mount({ limit: 1, overflow: 'evict' });
  const id = toast.undoable('Deleted', {
    duration: 0,
    onUndo: () => ran.push('undo'),
    onCommit: () => ran.push('commit'),
  });
  await shown('Deleted');
  await end(id);
  await expect.poll(() => ran).toEqual([outcome]);
  toast.dismiss();
  dispatchEvent(new Event('pagehide'));
  expect(ran).toEqual([outcome]);
});

test('two alike are never folded into one', async () => {
  await mount({ toastOptions: { deduplicate: true } });
  toast.undoable('Deleted');
  toast.undoable('Deleted');
  expect(toast.getToasts()).toHaveLength(2);
});
