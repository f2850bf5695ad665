import { toast } from 'cuelight';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { mount, shown } from '../../../../tests/support/toasts.tsx';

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

test('a commit that fails says so', async () => {
  await mount();
  toast.dismiss(toast.undoable('Deleted', { onCommit: () => Promise.reject(new Error('Not deleted')) }));
  expect((await shown('Not deleted')).dataset.type).toBe('error');
});

test('a commit that gets a failing reply says so, and one that is aborted or redirects does not', async () => {
  await mount();
  for (const onCommit of [
    () => Promise.reject(AbortSignal.abort().reason),
    () => Promise.reject(Response.redirect(location.href)),
    async () => new Response(null, { status: 500 }),
  ])
    toast.dismiss(toast.undoable('Deleted', { onCommit }));
  await expect.poll(() => toast.getToasts().map(({ type }) => type)).toEqual(['error']);
  expect(toast.getToasts()[0].title).toContain('500');
});

test('the second half of a double click does not undo the next toast', async () => {
  await mount();
  const undone = [];
  for (const title of ['One', 'Two']) toast.undoable(title, { onUndo: () => undone.push(title) });
  const buttons = [await shown('Two'), await shown('One')].map((each) => each.querySelector('button'));
  buttons.forEach((each, index) =>
    each.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: index + 1 })),
  );
  expect(undone).toEqual(['Two']);
});
