// Toasts in pages that do things to them: translate, hide, print, or show toasts of their own.
import { NotificationCenter, toast, ToastProvider } from 'cuelight';
import { Activity } from 'react';
import { Toaster, toast as sonner } from 'sonner';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands, page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { all, capture, one, settled } from '../../../../tests/support/dom.ts';
import { card, cards, mount, shown, STAYS, titles } from '../../../../tests/support/toasts.tsx';
import { translatePage } from '../../../../tests/support/translate.ts';

const Name = 'Porch';

test.each([
  ['text', 'Saving', 'Saved Porch'],
  ['a number', 1, 'Saved Porch'],
  ['a fragment', <>Saving {Name}</>, <>Saved {Name}</>],
  ['a function', () => 'Saving', () => 'Saved Porch'],
  ['a fragment, then text', <>Saving {Name}</>, 'Saved Porch'],
  ['text, then an element', 'Saving', <b key="">Saved Porch</b>],
])('on a translated page, content that is %s shows its update', async (_, before, after) => {
  const errors = capture('error');
  await mount();
  const id = toast(before, { ...STAYS, description: before, action: { label: before }, cancel: 'Wait' });
  await shown('Wait');
  translatePage();
  toast(after, { ...STAYS, id, description: after, action: { label: after } });
  await expect.poll(() => cards().map((each) => each.textContent)).toEqual(['Saved Porch'.repeat(3)]);
  expect(errors()).toBe('');
});

test('so do a custom toast, a count, the backlog and the notification centre', async () => {
  await mount({ limit: 2, historyLength: 1 }, <NotificationCenter />);
  const repeat = () => toast('Again', { ...STAYS, deduplicate: true });
  toast.dismiss(toast(<>Old {Name}</>));
  toast.custom(() => <p>Sent {1}</p>, { ...STAYS, id: 'custom' });
  repeat();
  repeat();
  toast.loading('Waiting');
  await shown('Again');
  one('.cue-bell').click();
  await expect.poll(() => one('.cue-center-entry')).not.toBeNull();
  translatePage();

  toast.custom(() => <p>Sent {2}</p>, { ...STAYS, id: 'custom' });
  repeat();
  toast.loading('Waiting too');
  toast.dismiss(toast.loading(<>New {Name}</>, { description: 'Why' }));
  await expect.poll(() => one('.cue-viewport').textContent).toMatch(/×3Sent 2\+2 more/);
  expect(one('.cue-center-entry > div').textContent).toBe('New PorchWhy');
});

test('a provider that an Activity hides keeps its toasts, drops a leaving one, and closes the centre', async () => {
  const app = (mode) => (
    <Activity mode={mode}>
      <ToastProvider historyLength={5} />
      <NotificationCenter />
    </Activity>
  );
  const screen = await render(app('visible'));
  const onRemove = vi.fn();
  toast('Stays', { duration: 600_000 });
  const id = toast('Leaves', { ...STAYS, onRemove });
  await shown('Leaves');
  await page.getByRole('button', { name: 'Notifications' }).click();
  toast.dismiss(id);
  await expect.poll(titles).toEqual(['Stays']);

  await screen.rerender(app('hidden'));
  expect([all('.cue-toast'), onRemove.mock.calls.length]).toEqual([[], 1]);
  await screen.rerender(app('visible'));
  await shown('Stays');
  expect([all('[data-sonner-toast]').length, one('.cue-center')]).toEqual([1, null]);
});

test('toasts are not printed, and their time does not run meanwhile', async () => {
  onTestFinished(() => commands.emulateMedia({ media: null }));
  await mount();
  toast('Passing', { duration: 600_000 });
  const passing = await shown('Passing');
  await commands.emulateMedia({ media: 'print' });
  await expect
    .poll(() => [passing.checkVisibility(), passing.hasAttribute('data-paused')])
    .toEqual([false, true]);
  await commands.emulateMedia({ media: null });
  await expect
    .poll(() => [passing.checkVisibility(), passing.hasAttribute('data-paused')])
    .toEqual([true, false]);
});

test.each(['ours', 'theirs'])(
  "beside the app's own sonner Toaster each toast shows once, with %s first",
  async (first) => {
    onTestFinished(() => void sonner.dismiss());
    const app = (hasToaster) => (
      <>
        <ToastProvider />
        {hasToaster && <Toaster position="top-left" />}
      </>
    );
    const itemsIn = (selector) => all(`${selector} > li`).map((item) => item.textContent);
    const screen = await render(app(true));
    const fire = { ours: () => toast('Ours', STAYS), theirs: () => sonner('Theirs', STAYS) };
    fire[first]();
    await expect.poll(() => all('[data-sonner-toast]').length).toBeGreaterThan(0);
    await settled();
    fire[first === 'ours' ? 'theirs' : 'ours']();
    await expect
      .poll(() => [itemsIn('ol.cue-stack'), itemsIn('ol:not(.cue-stack)')])
      .toEqual([['Ours'], ['Theirs']]);

    await screen.rerender(app(false));
    await expect.poll(() => itemsIn('ol.cue-stack').sort()).toEqual(['Ours', 'Theirs']);
    expect(card('Ours')).toBeDefined();
  },
);
