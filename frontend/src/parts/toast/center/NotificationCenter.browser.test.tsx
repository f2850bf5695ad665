import { NotificationCenter, toast, useToastHistory, useToasts } from 'cuelight';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeViolations } from '../../../../tests/support/axe.ts';
import { all, capture, one, rect } from '../../../../tests/support/dom.ts';
import { mount } from '../../../../tests/support/toasts.tsx';

const bell = (name = 'Notifications') => page.getByRole('button', { name, exact: true });

test('it counts unread toasts, lists them newest first inside a phone, and clears', async () => {
  await page.viewport(375, 667);
  await mount(
    { historyLength: 5 },
    <div style={{ overflow: 'hidden', transform: 'scale(1)', paddingLeft: 150 }}>
      <NotificationCenter />
    </div>,
  );
  toast.dismiss(toast.success('Older'));
  toast.dismiss(toast.error('Newer'));
  await bell('Notifications, 2 unread').click();
  await expect.element(page.getByRole('dialog', { name: 'Notifications' })).toHaveFocus();
  expect(all('.cue-center li > div').map((entry) => entry.textContent)).toEqual(['Newer', 'Older']);
  expect(rect(one('.cue-center')).left).toBeGreaterThanOrEqual(0);
  expect(rect(one('.cue-center')).right).toBeLessThanOrEqual(375);
  expect(await axeViolations()).toEqual([]);

  await userEvent.keyboard('{Escape}');
  await expect.element(bell()).toHaveFocus();
  await bell().click();
  await page.getByRole('button', { name: 'Clear all' }).click();
  await expect.element(page.getByText('Nothing here yet')).toBeVisible();
});

test('with history off, a warning names the fix', async () => {
  const warnings = capture('warn');
  await mount({}, <NotificationCenter />);
  await bell().click();
  await expect.poll(warnings).toContain('historyLength');
});

test('useToasts and useToastHistory follow the store', async () => {
  const Counts = () => <output>{`${useToasts().length} live, ${useToastHistory().length} closed`}</output>;
  await mount({ limit: 1, historyLength: 5 }, <Counts />);
  toast('A');
  toast('B');
  toast.dismiss(toast('C'));
  await expect.element(page.getByText('2 live, 1 closed')).toBeVisible();
});
