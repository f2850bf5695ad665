import * as tanstack from '@tanstack/react-router';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { alertDialog, chooseDialog, ConfirmHost, confirmDialog } from 'cuelight';
import { NavigationProgress, PageTransition } from 'cuelight/react-router';
import * as ours from 'cuelight/tanstack-router';
import { useEffect } from 'react';
import * as reactRouter from 'react-router';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';

const run = (action) => act(async () => void action());
const press = (name) => run(() => fireEvent.click(screen.getByRole('button', { name })));
const dialog = () => screen.queryByRole('alertdialog');

function plain(Router, part) {
  let navigate;
  function Remote() {
    navigate = reactRouter.useNavigate();
  }
  const app = (Login) => (
    <Router>
      <Remote />
      <reactRouter.Routes>
        <reactRouter.Route path="/login" element={<Login />} />
        <reactRouter.Route path="*" element={null} />
      </reactRouter.Routes>
      {part}
    </Router>
  );
  return { app, go: (to) => navigate(to) };
}

function data(createRouter, part) {
  let router;
  function app(Login) {
    const children = [
      { index: true, element: null },
      { path: 'login', Component: Login },
    ];
    const element = (
      <>
        <reactRouter.Outlet />
        {part}
      </>
    );
    router = createRouter([{ path: '/', element, children }]);
    onTestFinished(() => router.dispose());
    return <reactRouter.RouterProvider router={router} />;
  }
  return { app, go: (to) => router.navigate(to) };
}

function withTanStack(history, part) {
  let router;
  function app(Login) {
    const root = tanstack.createRootRoute({
      component: () => (
        <>
          <tanstack.Outlet />
          {part}
        </>
      ),
    });
    const route = (path, component) => tanstack.createRoute({ getParentRoute: () => root, path, component });
    const routeTree = root.addChildren([route('/', () => null), route('/login', Login)]);
    router = tanstack.createRouter({ routeTree, history });
    onTestFinished(() => history.destroy());
    return <tanstack.RouterProvider router={router} />;
  }
  return { app, go: (href) => router.navigate({ href }) };
}

/** A history in memory shows only through one of our parts for its router. */
const ROUTERS = {
  BrowserRouter: () => plain(reactRouter.BrowserRouter, <PageTransition />),
  HashRouter: () => plain(reactRouter.HashRouter),
  MemoryRouter: () => plain(reactRouter.MemoryRouter, <PageTransition />),
  'a data router': () => data(reactRouter.createBrowserRouter),
  'a data router in memory': () => data(reactRouter.createMemoryRouter, <NavigationProgress />),
  TanStack: () => withTanStack(tanstack.createBrowserHistory(), <ours.NavigationProgress />),
  'TanStack with a hash': () => withTanStack(tanstack.createHashHistory()),
  'TanStack in memory': () => withTanStack(tanstack.createMemoryHistory(), <ours.PageTransition />),
};

async function start(name, Login = () => null) {
  const { app, go } = ROUTERS[name]();
  await run(() =>
    render(
      <>
        {app(Login)}
        <ConfirmHost />
      </>,
    ),
  );
  return go;
}

beforeEach(() => {
  history.replaceState(null, '', '/');
  vi.spyOn(window, 'scrollTo').mockReturnValue();
});
afterEach(async () => {
  await run(cleanup);
  vi.restoreAllMocks();
});

describe.each(Object.keys(ROUTERS))('under %s', (name) => {
  test('a change of path closes the open dialog and those that wait, and a change of query does not', async () => {
    const go = await start(name);
    const choices = [{ value: 'save', label: 'Save' }];
    let answers;
    await run(
      () =>
        (answers = [confirmDialog('One?'), chooseDialog({ title: 'Two?', choices }), alertDialog('Three')]),
    );
    await run(() => go('/?tab=2'));
    expect(dialog().textContent).toContain('One?');
    await run(() => go('/login'));
    expect(dialog()).toBeNull();
    expect(await Promise.all(answers)).toEqual([false, undefined, undefined]);
  });

  test('a confirm whose work navigates gives true, and the new page can ask as it mounts', async () => {
    function Login() {
      useEffect(() => void confirmDialog('Resume?'), []);
    }
    const go = await start(name, Login);
    let answer;
    await run(() => (answer = confirmDialog({ title: 'Delete?', onConfirm: () => go('/login') })));
    await press('Confirm');
    expect(await answer).toBe(true);
    expect(await screen.findByRole('alertdialog', { name: 'Resume?' })).toBeTruthy();
  });
});

test.each([
  [
    'fails says why, and cannot be tried again',
    new Error('You are signed out.'),
    'Delete?You are signed out.OK',
  ],
  ['is called off closes', new DOMException('', 'AbortError'), undefined],
])('work that changes the path and then %s', async (_, reason, shown) => {
  const go = await start('BrowserRouter');
  async function onConfirm() {
    await go('/login');
    throw reason;
  }
  let answer;
  await run(() => (answer = confirmDialog({ title: 'Delete?', onConfirm })));
  await press('Confirm');
  expect([await answer, dialog()?.textContent]).toEqual([false, shown]);
  await run(() => go('/'));
  expect(dialog()).toBeNull();
});
