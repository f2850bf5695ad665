import { PendingButton, toast } from 'cuelight';
import { Activity, createRef, useState } from 'react';
import { useFormStatus } from 'react-dom';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { capture, one, rect } from '../../../tests/support/dom.ts';
import { mount } from '../../../tests/support/toasts.tsx';
import { translatePage } from '../../../tests/support/translate.ts';

const button = () => one('.cue-pending-button');
const isBusy = () => button().getAttribute('aria-busy') === 'true';
const spinner = () => one('.cue-pending-button .cue-spinner');
const press = () => page.getByRole('button').first().click({ force: true });
const titles = () => toast.getToasts().map(({ title }) => title);

function slowAction() {
  const work = Promise.withResolvers();
  return { ...work, action: vi.fn(() => work.promise) };
}

test('while pending it ignores clicks and keys, and keeps its focus, size and name', async () => {
  const { action, resolve } = slowAction();
  const onRowClick = vi.fn();
  await render(
    <div role="presentation" onClick={onRowClick}>
      <PendingButton onClick={action}>
        <svg width={16} height={16} /> Save
      </PendingButton>
    </div>,
  );
  const before = rect(button()).toJSON();
  await press();
  await expect.poll(spinner).not.toBeNull();
  await press();
  await userEvent.keyboard('{Enter} ');

  expect([action.mock.calls.length, onRowClick.mock.calls.length]).toEqual([1, 1]);
  expect(rect(button()).toJSON()).toEqual(before);
  await expect.element(page.getByRole('button', { name: 'Save' })).toHaveFocus();
  expect([isBusy(), button().ariaDisabled]).toEqual([true, 'true']);

  resolve();
  await expect.poll(isBusy).toBe(false);
  expect([spinner(), button().ariaDisabled]).toEqual([null, null]);
  await press();
  expect(action).toHaveBeenCalledTimes(2);
});

test('two clicks before a render run the action once', async () => {
  const { action } = slowAction();
  await render(<PendingButton onClick={action}>Save</PendingButton>);
  button().click();
  button().click();
  expect(action).toHaveBeenCalledTimes(1);
});

test('the spinner waits for 150 ms, each time', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const { rerender } = await render(<PendingButton>Save</PendingButton>);
  const show = (pending) => rerender(<PendingButton pending={pending}>Save</PendingButton>);
  for (let round = 0; round < 2; round++) {
    await show(true);
    vi.advanceTimersByTime(149);
    await show(true);
    expect(spinner()).toBeNull();
    vi.advanceTimersByTime(1);
    await show(true);
    expect(spinner()).not.toBeNull();
    await show(false);
    expect(spinner()).toBeNull();
  }
});

test.skipIf(!useFormStatus)(
  "a submit button follows its form's action, and Enter in a field cannot submit twice",
  async () => {
    const { action, resolve } = slowAction();
    await render(
      <form action={action}>
        <input aria-label="Name" />
        <PendingButton>Save</PendingButton>
        <PendingButton type="button">Help</PendingButton>
      </form>,
    );
    await page.getByLabelText('Name').click();
    await userEvent.keyboard('{Enter}');
    await expect.poll(isBusy).toBe(true);
    await userEvent.keyboard('{Enter}');
    await press();
    expect(page.getByRole('button', { name: 'Help' }).element().ariaBusy).toBeNull();
    resolve();
    await expect.poll(isBusy).toBe(false);
    expect(action).toHaveBeenCalledTimes(1);
  },
);

test('the click that starts the action still submits the form', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  await render(
    <form onSubmit={onSubmit}>
      <PendingButton onClick={slowAction().action}>Save</PendingButton>
    </form>,
  );
  await press();
  await press();
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

const offline = () => Promise.reject(new Error('Offline'));
const redirect = Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;push;/;307;' });

test.each([
  ['a rejection', offline, ['Offline']],
  ['a throw', () => JSON.parse('{}').a.b(), [expect.any(String)]],
  ['a toast.promise that says so itself', () => toast.promise(offline, { error: 'Failed' }), ['Failed']],
  ['a toast.promise that does not', () => toast.promise(offline, { loading: 'Saving' }), ['Offline']],
  ['an abort', () => Promise.reject(AbortSignal.abort().reason), []],
  ['a redirect', () => Promise.reject(redirect), []],
])('the toasts after %s', async (_, action, expected) => {
  const onClick = vi.fn(action);
  await mount({}, <PendingButton onClick={onClick}>Save</PendingButton>);
  await press();
  await expect.poll(isBusy).toBe(false);
  expect(onClick).toHaveBeenCalledTimes(1);
  expect(titles()).toEqual(expected);
});

test('onActionError takes the place of the toast, and may itself throw', async () => {
  const warnings = capture('warn');
  const onActionError = vi.fn(() => {
    throw new Error('Broken handler');
  });
  await mount(
    {},
    <PendingButton onClick={offline} onActionError={onActionError}>
      Save
    </PendingButton>,
  );
  await press();
  await expect.poll(warnings).toContain('callback threw');
  await expect.poll(isBusy).toBe(false);
  expect(onActionError.mock.calls).toEqual([[new Error('Offline')]]);
  expect(titles()).toEqual([]);
});

test('a failure is still reported after the button has gone', async () => {
  const { action, reject } = slowAction();
  const onActionError = vi.fn();
  const { unmount } = await render(<PendingButton onClick={action} onActionError={onActionError} />);
  await press();
  await unmount();
  reject('Too late');
  await expect.poll(() => onActionError.mock.calls).toEqual([['Too late']]);
});

test("unstyled keeps a kit's layout and position, and centres the spinner", async () => {
  const ref = createRef();
  await render(
    <>
      <style>{'@layer kit { .kit { position: fixed; display: flex; gap: 20px; width: 200px } }'}</style>
      <PendingButton ref={ref} unstyled className="kit" name="intent" pending>
        <i>A</i>
        <b>B</b>
      </PendingButton>
    </>,
  );
  await expect.poll(spinner).not.toBeNull();
  const centre = (element) => Math.round(rect(element).left + rect(element).width / 2);
  expect([ref.current.name, ref.current.matches('.cue-button')]).toEqual(['intent', false]);
  expect(getComputedStyle(button()).position).toBe('fixed');
  expect(rect(one('b')).left - rect(one('i')).right).toBeCloseTo(20);
  expect(centre(spinner())).toBe(centre(button()));
});

test('on a translated page it shows each new label', async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    return (
      <PendingButton onClick={async () => setCount(count + 1)}>
        {count === 0 && 'Never '}
        <svg /> saved {count}
      </PendingButton>
    );
  }
  await render(<Counter />);
  translatePage();
  await press();
  await expect.poll(() => button().textContent).toBe(' saved 1');
});

test.skipIf(!Activity)('an action that ends while an Activity hides the button leaves it ready', async () => {
  const { action, resolve, promise } = slowAction();
  const inActivity = (mode) => (
    <Activity mode={mode}>
      <PendingButton onClick={action}>Save</PendingButton>
    </Activity>
  );
  const { rerender } = await render(inActivity('visible'));
  await press();
  await expect.poll(spinner).not.toBeNull();
  await rerender(inActivity('hidden'));
  resolve();
  await promise;
  await rerender(inActivity('visible'));
  await expect.poll(() => [isBusy(), spinner()]).toEqual([false, null]);
});

test('it renders on a server', () => {
  expect(renderToString(<PendingButton pending>Save</PendingButton>)).toContain('aria-busy="true"');
});
