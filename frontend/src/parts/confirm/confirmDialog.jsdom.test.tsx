import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { AnimatedModal, ConfirmHost, confirmDialog } from 'cuelight';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

test("in an app's jsdom tests, it is answered by role over a modal, and leaves at once", async () => {
  const onClose = vi.fn();
  render(
    <AnimatedModal isOpen onClose={onClose} aria-label="Edit">
      <ConfirmHost />
    </AnimatedModal>,
  );
  let answers;
  act(() => void (answers = [confirmDialog('One?'), confirmDialog('Two?')]));
  fireEvent.keyDown(screen.getByRole('alertdialog', { name: 'One?' }), { key: 'Escape' });
  fireEvent.click(screen.getByRole('button', { name: 'Confirm' }));
  expect([await Promise.all(answers), screen.queryByRole('alertdialog')]).toEqual([[false, true], null]);
  expect(onClose).not.toHaveBeenCalled();
});

test('it still opens in tests that mock the animations API, as Headless UI advises', () => {
  document.getAnimations = () => [];
  onTestFinished(() => void delete document.getAnimations);
  render(<AnimatedModal isOpen aria-label="Edit" />);
  expect(screen.getByRole('dialog', { name: 'Edit' })).toBeTruthy();
});
