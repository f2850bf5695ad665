import { Loadable, RouteLoadingFallback } from 'cuelight';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { clickerAt } from '../../../tests/support/countedClicks.ts';
import { one } from '../../../tests/support/dom.ts';
import { translatePage } from '../../../tests/support/translate.ts';

const button = (name) => page.getByRole('button', { name }).element();
const Words = ({ text }) => text;
const loadable = (props) => (
  <StrictMode>
    <Loadable loading={false} minDuration={0} {...props} />
  </StrictMode>
);

test('focus is held while content reloads, and goes to the retry button if that fails', async () => {
  const props = { onRetry() {}, delay: 60_000, children: <button>Next page</button> };
  const screen = await render(loadable(props));
  button('Next page').focus();
  await screen.rerender(loadable({ ...props, loading: true }));
  const frame = one('.cue-loadable');
  expect([document.activeElement, frame.checkVisibility({ opacityProperty: true })]).toEqual([frame, false]);
  await screen.rerender(loadable({ ...props, error: 'No disk' }));
  expect(document.activeElement).toBe(button('Try again'));
  await screen.rerender(loadable(props));
  expect(document.activeElement).toBe(frame);
});

test('a load that ends takes no focus from elsewhere, nor from nowhere', async () => {
  const screen = await render(loadable({ loading: true }));
  await screen.rerender(loadable({ error: 'No disk', onRetry() {} }));
  expect(document.activeElement).toBe(document.body);
});

test('a double click on retry does not reach the content that arrives', async () => {
  const onClick = vi.fn();
  const content = <button aria-label="Delete" style={{ width: '100%', height: 300 }} onClick={onClick} />;
  const screen = await render(loadable({ error: 'No disk', onRetry() {} }));
  const click = clickerAt(button('Try again'));
  await click(1);
  await screen.rerender(loadable({ children: content }));
  await click(2);
  expect(onClick).not.toHaveBeenCalled();
  await userEvent.click(button('Delete'));
  expect(onClick).toHaveBeenCalledOnce();
});

test('on a translated page, bare text gives way to each new state', async () => {
  const screen = await render(loadable({ loading: true, fallback: <Words text="Wait" /> }));
  for (const [props, text] of [
    [{ error: 'No disk' }, 'No disk'],
    [{ error: 'No hub', onRetry() {}, retryLabel: 'Again' }, 'No hubAgain'],
    [{ children: [3, ' cameras'] }, '3 cameras'],
    [{ children: [4, ' cameras'] }, '4 cameras'],
    [{ loading: true, fallback: 'Wait' }, 'Wait'],
  ]) {
    translatePage();
    await screen.rerender(loadable(props));
    expect(screen.container.textContent).toBe(text);
  }
});

test("on a translated page, a route's fallback shows its new message", async () => {
  const screen = await render(<RouteLoadingFallback />);
  translatePage();
  await screen.rerender(<RouteLoadingFallback message="Nearly there" />);
  expect(screen.container.textContent).toBe('Nearly there');
});

test('the retry button is pending until its promise settles, and retries once meanwhile', async () => {
  const retry = Promise.withResolvers();
  const onRetry = vi.fn(() => retry.promise);
  await render(loadable({ error: 'No disk', onRetry }));
  button('Try again').focus();
  await userEvent.keyboard('{Enter}{Enter}');
  expect([button('Try again').ariaBusy, onRetry.mock.calls]).toEqual(['true', [[]]]);
  retry.resolve();
  await expect.poll(() => button('Try again').ariaBusy).not.toBe('true');
});
