import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { useUnsavedChangesGuard as useNextGuard } from 'cuelight/next';
import { useUnsavedChangesGuard as useReactRouterGuard } from 'cuelight/react-router';
import { Activity, StrictMode, useState } from 'react';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { capture } from '../../../tests/support/dom.ts';
import { ROUTERS } from '../../../tests/support/memoryRouters.tsx';

const run = (action) => act(async () => void action());

let answer;
let ask;
beforeEach(() => {
  ask = vi.fn(() => new Promise((resolve) => (answer = (value) => run(() => resolve(value)))));
  vi.spyOn(window, 'confirm').mockReturnValue(false);
});
afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

describe.each(Object.keys(ROUTERS))('ask, with %s', (name) => {
  async function start(options = { ask }, otherOptions = undefined) {
    const { useGuard, wrap, go, path } = ROUTERS[name]();
    const app = { path, go: (to) => run(() => go(to)) };
    function Form({ options }) {
      app.confirmLeave = useGuard(true, 'Really?', options);
    }
    function Page() {
      const [forms, setForms] = useState('visible');
      app.setForms = (state) => run(() => setForms(state));
      if (forms === 'gone') return null;
      return (
        <Activity mode={forms}>
          <Form options={otherOptions} />
          <Form options={options} />
        </Activity>
      );
    }
    await run(() => render(<StrictMode>{wrap(<Page />)}</StrictMode>));
    return app;
  }

  test('two forms ask once, even if only one has an ask; no stays and yes leaves', async () => {
    const { go, path } = await start();
    await go('/away');
    await answer(false);
    expect([path(), ask.mock.calls]).toEqual(['/', [['Really?']]]);
    await go('/away');
    expect(path()).toBe('/');
    await answer(true);
    expect([path(), ask.mock.calls.length, confirm.mock.calls]).toEqual(['/away', 2, []]);
  });

  test('a second navigation shares the question and wins, and a change of query spoils neither', async () => {
    const { go, path } = await start();
    for (const to of ['/first', '/second', '/?tab=2']) await go(to);
    await answer(true);
    expect([path(), ask.mock.calls.length]).toEqual(['/second', 1]);
  });

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', async () => JSON.parse('{')],
  ])('one that %s keeps the page, is logged, and is tried again', async (_, fail) => {
    const warnings = capture('warn');
    ask.mockImplementationOnce(fail);
    const { go, path } = await start();
    await go('/away');
    expect([path(), warnings()]).toEqual(['/', expect.stringContaining('A callback threw')]);
    await go('/away');
    await answer(true);
    expect(path()).toBe('/away');
  });

  test.each([
    [true, '/away'],
    [false, '/'],
  ])('if the form goes meanwhile, an answer of %s still counts', async (value, expected) => {
    const { go, path, setForms } = await start();
    await go('/away');
    await setForms('gone');
    await answer(value);
    expect(path()).toBe(expected);
  });

  test('once the app has moved on, a late yes does nothing, and the next form asks afresh', async () => {
    const { go, path, setForms } = await start();
    await go('/away');
    const answerLate = answer;
    await setForms('gone');
    await go('/saved');
    await setForms('visible');
    await go('/next');
    await answerLate(true);
    expect([path(), ask.mock.calls.length]).toEqual(['/saved', 2]);
    await answer(true);
    expect(path()).toBe('/next');
  });

  test('a form that an Activity hides is not guarded until it is shown again', async () => {
    const { go, path, setForms } = await start();
    await setForms('hidden');
    await go('/away');
    expect(dispatchEvent(new Event('beforeunload', { cancelable: true }))).toBe(true);
    await setForms('visible');
    await go('/further');
    expect([path(), ask.mock.calls.length]).toEqual(['/away', 1]);
  });

  test("the returned function and an unload stay with the browser's prompt", async () => {
    const app = await start();
    expect(dispatchEvent(new Event('beforeunload', { cancelable: true }))).toBe(false);
    expect(app.confirmLeave()).toBe(false);
    confirm.mockReturnValue(true);
    expect(app.confirmLeave()).toBe(true);
    await app.go('/away');
    expect([app.path(), ask.mock.calls]).toEqual(['/away', []]);
  });

  test('shouldAsk gets both ends as URLs, and lets a navigation pass without letting the next one', async () => {
    const shouldAsk = vi.fn(({ to }) => to.pathname !== '/tab');
    const { go, path } = await start({ ask, shouldAsk }, { shouldAsk: () => false });
    await go('/tab?step=2#top');
    expect([path(), ask.mock.calls]).toEqual(['/tab', []]);
    await go('/away');
    expect([path(), ask.mock.calls.length]).toEqual(['/tab', 1]);
    const at = (path) => new URL(path, location.origin);
    expect(shouldAsk.mock.calls).toEqual([
      [{ from: at('/'), to: at('/tab?step=2#top') }],
      [{ from: at('/tab?step=2#top'), to: at('/away') }],
    ]);
  });

  test("one form's shouldAsk does not speak for another", async () => {
    const { go, path } = await start({ ask, shouldAsk: () => false });
    await go('/away');
    expect([path(), ask.mock.calls.length, confirm.mock.calls.length]).toEqual(['/', 0, 1]);
  });

  test('a question that is open during a navigation that passes still serves the next one', async () => {
    const shouldAsk = ({ to }) => to.pathname !== '/tab';
    const { go, path } = await start({ ask, shouldAsk }, { shouldAsk });
    for (const to of ['/first', '/tab', '/second']) await go(to);
    await answer(true);
    expect([path(), ask.mock.calls.length]).toEqual(['/second', 1]);
  });

  test.each([
    ['throws', () => JSON.parse('{')],
    ['returns nothing', () => {}],
    ['is async', async () => false],
    ['is no function', false],
  ])('a shouldAsk that %s warns, and the guard asks', async (_, shouldAsk) => {
    const warnings = capture('warn');
    const { go, path } = await start({ ask, shouldAsk }, { shouldAsk: () => false });
    await go('/away');
    expect([path(), ask.mock.calls.length]).toEqual(['/', 1]);
    expect(warnings()).toContain('returns true or false');
  });

  test.each([{ ask: 'Sure?' }, async () => true])(
    "%o warns, and gets the browser's prompt",
    async (options) => {
      const warnings = capture('warn');
      const { go, path } = await start(options);
      await go('/away');
      expect([path(), confirm.mock.calls.length, warnings()]).toEqual([
        '/',
        1,
        expect.stringContaining('{ ask }'),
      ]);
    },
  );
});

test("a data router's held Back, and its held submission, are carried out whole", async () => {
  const action = vi.fn(async ({ request }) => (await request.formData()).get('name'));
  const Form = () => void useReactRouterGuard(true, 'Really?', { ask });
  const routes = [
    { path: '/', Component: Form },
    { path: '/save', action, element: null },
  ];
  const router = createMemoryRouter(routes, { initialEntries: ['/save', '/'] });
  render(<RouterProvider router={router} />);
  await run(() => router.navigate(-1));
  await answer(true);
  expect([router.state.location.pathname, router.state.historyAction]).toEqual(['/save', 'POP']);

  await run(() => router.navigate('/'));
  await run(() => router.navigate('/save', { formMethod: 'post', body: { name: 'Porch' } }));
  expect(action).not.toHaveBeenCalled();
  await answer(true);
  await expect.poll(() => Object.values(router.state.actionData ?? {})).toEqual(['Porch']);
  expect(action).toHaveBeenCalledOnce();
});

test("under Next a held link's handler runs once, after the yes, and a form renders with no router", async () => {
  const onClick = vi.fn((event) => event.preventDefault());
  function Form() {
    useNextGuard(true, 'Really?', { ask });
    return (
      <a href="/away" onClick={onClick}>
        Away
      </a>
    );
  }
  render(<Form />);
  fireEvent.click(screen.getByText('Away'));
  expect(onClick).not.toHaveBeenCalled();
  await answer(true);
  expect([onClick.mock.calls.length, ask.mock.calls.length]).toEqual([1, 1]);
});

test("an app's test can try an unload outside act with no complaint from React", () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  onTestFinished(() => vi.unstubAllGlobals());
  const errors = capture('error');
  const Form = () => void useNextGuard(true);
  render(<Form />);
  expect([dispatchEvent(new Event('beforeunload', { cancelable: true })), errors()]).toEqual([false, '']);
});
