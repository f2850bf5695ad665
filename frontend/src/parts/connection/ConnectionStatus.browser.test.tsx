import { AnimatedModal, ConnectionStatus, setMotionPreference } from 'cuelight';
import { useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { axeViolations } from '../../../tests/support/axe.ts';
import { all, one, rect, settled } from '../../../tests/support/dom.ts';

const notice = () => one('.cue-connection');
const button = (name) => page.getByRole('button', { name });
const Down = (props) => (
  <ConnectionStatus
    status="failed"
    delay={0}
    updatedAt={Date.now() - 180_000}
    onRetry={() => {}}
    {...props}
  />
);

test('it floats at the top of the window and moves nothing, even from a transformed box', async () => {
  const app = (status) => (
    <div style={{ transform: 'translate(40px, 200px)', display: 'grid', gap: 20, overflow: 'hidden' }}>
      <Down status={status} className="mine" />
      <p>Cameras</p>
    </div>
  );
  const { rerender } = await render(app('connected'));
  const before = rect(one('p')).toJSON();
  await rerender(app('failed'));
  await settled();
  const { top, left, right } = rect(one('.cue-connection.mine'));
  expect([top, left + right, rect(one('p')).toJSON()]).toEqual([
    12,
    document.documentElement.clientWidth,
    before,
  ]);
  expect(one('p').matches(':only-child')).toBe(true);
});

test.each([false, true])(
  'with inline=%s it follows the theme and the direction around it',
  async (inline) => {
    const app = (theme, dir) => (
      <div className={theme} dir={dir} style={{ background: 'var(--cue-surface)', color: 'var(--cue-text)' }}>
        <Down inline={inline} retryAt={Date.now() + 60_000} />
      </div>
    );
    const look = () => [
      getComputedStyle(notice()).color,
      rect(one('.cue-close')).left < rect(one('.cue-icon')).left,
    ];
    const { rerender } = await render(app('dark', 'rtl'));
    await settled();
    expect([look(), await axeViolations()]).toEqual([['rgb(245, 245, 245)', true], []]);
    expect(new Set(all('.cue-connection-times bdi').map((line) => rect(line).right)).size).toBe(
      inline ? 2 : 1,
    );
    await rerender(app('light', 'ltr'));
    await settled();
    expect([look(), await axeViolations()]).toEqual([['rgb(24, 24, 27)', false], []]);
  },
);

test.each(['before', 'after'])('it can be used over a modal that opened %s it', async (order) => {
  const [onRetry, onClose] = [vi.fn(), vi.fn()];
  const app = (isOpen, status) => (
    <>
      <Down status={status} onRetry={onRetry} />
      <AnimatedModal isOpen={isOpen} onClose={onClose} aria-label="Camera">
        <input aria-label="Name" />
      </AnimatedModal>
    </>
  );
  const { rerender } = await render(order === 'before' ? app(true, 'connected') : app(false, 'failed'));
  await rerender(app(true, 'failed'));
  await button('Retry').click();
  await button('Dismiss').click();
  await expect.poll(notice).toBeNull();
  expect([onRetry.mock.calls.length, onClose.mock.calls.length]).toEqual([1, 0]);
  await expect.element(page.getByLabelText('Name')).toHaveFocus();
});

test('focus goes back to the page when Retry has worked', async () => {
  function App() {
    const [status, setStatus] = useState('failed');
    return (
      <>
        <input aria-label="Search" />
        <Down status={status} onRetry={() => setStatus('connected')} />
      </>
    );
  }
  await render(<App />);
  await page.getByLabelText('Search').click();
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.poll(() => notice().dataset.status).toBe('restored');
  await expect.element(page.getByLabelText('Search')).toHaveFocus();
});

test('it is spoken from a live region that holds no time', async () => {
  await render(<Down labels={{ failed: 'No feed' }} retryAt={Date.now() + 60_000} />);
  await expect.poll(() => all('[aria-live=polite] > *').map((line) => line.textContent)).toContain('No feed');
  expect(one('.cue-connection-times').closest('[aria-live]').ariaLive).toBe('off');
});

test('it is still under reduced motion', async () => {
  setMotionPreference('reduce');
  onTestFinished(() => setMotionPreference('system'));
  await render(<Down status="reconnecting" />);
  expect(notice().getAnimations({ subtree: true })).toEqual([]);
});
