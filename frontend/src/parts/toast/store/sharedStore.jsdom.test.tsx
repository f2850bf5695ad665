import { act, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { capture } from '../../../../tests/support/dom.ts';
import { advance } from '../../../../tests/support/fakeClock.ts';
import { BUILD } from '../../../base/environment/build.ts';

/** The library as another bundle has it, with module state of its own. */
function loadCopy() {
  vi.resetModules();
  return import('cuelight');
}

test('two bundles of one build show each toast once, in whichever provider is there', async () => {
  const warnings = capture('warn');
  const [shell, guest] = [await loadCopy(), await loadCopy()];
  expect(guest.toast).not.toBe(shell.toast);
  const app = (Shell) => (
    <>
      {Shell && <Shell />}
      <guest.ToastProvider />
    </>
  );
  const expectEachOnce = () => {
    for (let step = 0; step < 4; step++) advance(50);
    expect(screen.getAllByText(/^From the/).map((title) => title.textContent)).toEqual([
      'From the shell',
      'From the guest',
    ]);
  };

  const { rerender } = render(app(shell.ToastProvider));
  act(() => {
    guest.toast('From the guest');
    shell.toast('From the shell');
  });
  expectEachOnce();
  rerender(app(undefined));
  expectEachOnce();
  expect(warnings()).toBe('');
});

test('another build gets a warning that names both, and each shows its toasts over the one sonner', async () => {
  const warnings = capture('warn');
  delete document[Symbol.for('cuelight.toastStores')];
  const older = await loadCopy();
  vi.doMock('../../../base/environment/build.ts', () => ({ BUILD: `${BUILD}-changed` }));
  const newer = await loadCopy();
  expect(warnings()).toContain(`different versions of cuelight (${BUILD}, ${BUILD}-changed)`);

  render(<older.ToastProvider />);
  render(<newer.ToastProvider />);
  const titlesAfter = (change) => {
    act(() => void change());
    for (let step = 0; step < 12; step++) advance(50);
    return screen.queryAllByText(/^From the/).map((title) => title.textContent);
  };
  titlesAfter(() => older.toast('From the older'));
  expect(titlesAfter(() => newer.toast('From the newer'))).toEqual(['From the older', 'From the newer']);
  expect(titlesAfter(() => older.toast.dismiss())).toEqual(['From the newer']);
});
