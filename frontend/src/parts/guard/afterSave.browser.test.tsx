import { startTransition, StrictMode, useEffect, useState, version } from 'react';
import { useForm } from 'react-hook-form';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { capture, nextFrame } from '../../../tests/support/dom.ts';
import { ROUTERS } from '../../../tests/support/memoryRouters.tsx';

const isReact18 = version.startsWith('18.');
const save = () => new Promise((resolve) => setTimeout(resolve));

/** Each calls `leave`, which sets the state and navigates, from a place where React gives it another priority. */
const MOMENTS = {
  'in a click': (leave) => leave(),
  'after an await': (leave) => save().then(leave),
  'in a transition': (leave) => save().then(() => startTransition(() => void leave())),
  'in an effect': (_, askForEffect) => askForEffect(),
  ...(!isReact18 && { 'in an action that awaits it': (leave) => startTransition(async () => await leave()) }),
};

beforeEach(() => void vi.spyOn(window, 'confirm').mockReturnValue(false));
afterEach(() => vi.restoreAllMocks());

describe.each(Object.keys(ROUTERS))('with %s', (name) => {
  /** Shows a dirty form, and presses its button. The state is a parent's, as it often is. */
  async function press(onPress, { staysDirty = false, options } = {}) {
    const { useGuard, wrap, go, path } = ROUTERS[name]();
    const app = { path };
    function Guard({ isDirty }) {
      app.confirmLeave = useGuard(isDirty, 'Really?', options);
    }
    function Form() {
      const [isDirty, setDirty] = useState(true);
      const [wantsEffect, setWantsEffect] = useState(false);
      app.setDirty = setDirty;
      function leave() {
        setDirty(staysDirty);
        return go('/list');
      }
      useEffect(() => void (wantsEffect && leave()), [wantsEffect]);
      return (
        <>
          <Guard isDirty={isDirty} />
          <button onClick={() => onPress(leave, () => setWantsEffect(true))}>Save</button>
        </>
      );
    }
    await render(<StrictMode>{wrap(<Form />)}</StrictMode>);
    await page.getByText('Save').click();
    return app;
  }

  describe.each(Object.keys(MOMENTS))('%s', (moment) => {
    test('a form that was just saved leaves unasked', async () => {
      const errors = capture('error');
      const { path } = await press(MOMENTS[moment]);
      await expect.poll(path).toBe('/list');
      expect([confirm.mock.calls, errors()]).toEqual([[], '']);
    });

    test.each([
      [false, '/'],
      [true, '/list'],
    ])('a form that is still dirty asks once, and %s leads to %s', async (answer, expected) => {
      confirm.mockReturnValue(answer);
      const { path } = await press(MOMENTS[moment], { staysDirty: true });
      await expect.poll(() => confirm.mock.calls.length).toBe(1);
      await nextFrame();
      await expect.poll(path).toBe(expected);
      expect(confirm).toHaveBeenCalledOnce();
    });
  });

  test("react-hook-form's reset counts at once, and the app's ask is not called", async () => {
    const { useGuard, wrap, go, path } = ROUTERS[name]();
    const ask = vi.fn(() => false);
    function Form() {
      const { register, handleSubmit, reset, formState } = useForm({ defaultValues: { name: '' } });
      useGuard(formState.isDirty, 'Really?', { ask });
      async function onSubmit(values) {
        await save();
        reset(values);
        go('/list');
      }
      return (
        <form onSubmit={handleSubmit(onSubmit)}>
          <input {...register('name')} />
          <button>Save</button>
        </form>
      );
    }
    await render(wrap(<Form />));
    await page.getByRole('textbox').fill('Porch');
    await page.getByText('Save').click();
    await expect.poll(path).toBe('/list');
    expect(ask).not.toHaveBeenCalled();
  });

  // React 18 cannot be made to render at once what was set after an await.
  test.skipIf(isReact18).each([
    ['the returned function', (app) => app.confirmLeave()],
    ['an unload', () => dispatchEvent(new Event('beforeunload', { cancelable: true }))],
  ])('%s knows of a save at once', async (_, mayLeave) => {
    const app = await press(() => {});
    expect(mayLeave(app)).toBe(false);
    app.setDirty(false);
    expect(mayLeave(app)).toBe(true);
  });
});

test.skipIf(isReact18)("after a save, a data router's navigate() resolves on the new page", async () => {
  const { useGuard, wrap, go, path } = ROUTERS['a data router']();
  let setDirty;
  function Form() {
    const state = useState(true);
    setDirty = state[1];
    useGuard(state[0]);
  }
  await render(wrap(<Form />));
  setDirty(false);
  await go('/list');
  expect(path()).toBe('/list');
});
