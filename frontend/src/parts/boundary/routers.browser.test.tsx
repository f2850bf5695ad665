import * as tanStack from '@tanstack/react-router';
import { AsyncBoundary } from 'cuelight';
import { PageTransition as ReactRouterTransition } from 'cuelight/react-router';
import { PageTransition as TanStackTransition } from 'cuelight/tanstack-router';
import { Component, Fragment, StrictMode } from 'react';
import * as reactRouter from 'react-router';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { capture, settled } from '../../../tests/support/dom.ts';

const testAddress = location.href;

beforeEach(() => {
  capture('error');
  capture('warn');
  history.replaceState(null, '', '/slow');
});
afterEach(() => history.replaceState(null, '', testAddress));

/**
 * Gives a reader of the page's uncaught errors, but for one. If the new page arrives just as the boundary tries the old
 * one again, React renders once more, succeeds, and reports that it has recovered.
 */
function watchUncaught() {
  const messages = [];
  const note = ({ message }) => messages.push(message);
  window.addEventListener('error', note);
  onTestFinished(() => window.removeEventListener('error', note));
  return () => messages.filter((message) => !message.includes('React was able to recover'));
}

function Throws({ value }) {
  throw value;
}

const pages = (thrown) => ({
  '/slow': () => <h1>Slow</h1>,
  '/plain': () => <h1>Plain</h1>,
  '/broken': () => <Throws value={thrown} />,
});

/** Each starts an app whose layout is `frame(outlet)`, and whose `/slow` waits for `loader`. */
const ROUTERS = {
  'react-router': {
    Transition: ReactRouterTransition,
    start({ frame, loader, thrown }) {
      const router = reactRouter.createBrowserRouter([
        {
          element: frame(<reactRouter.Outlet />),
          errorElement: <h1>The router’s page</h1>,
          children: Object.entries(pages(thrown)).map(([path, Component]) => ({
            path,
            Component,
            loader: path === '/slow' ? loader : undefined,
          })),
        },
      ]);
      onTestFinished(() => router.dispose());
      return { ui: <reactRouter.RouterProvider router={router} />, go: (to) => void router.navigate(to) };
    },
  },
  'TanStack Router': {
    Transition: TanStackTransition,
    start({ frame, loader, thrown }) {
      const root = tanStack.createRootRoute({
        component: () => frame(<tanStack.Outlet />),
        notFoundComponent: () => <h1>The router’s page</h1>,
      });
      const routes = Object.entries(pages(thrown)).map(([path, component]) =>
        tanStack.createRoute({
          getParentRoute: () => root,
          path,
          component,
          beforeLoad: path === '/slow' ? loader : undefined,
        }),
      );
      const router = tanStack.createRouter({ routeTree: root.addChildren(routes) });
      onTestFinished(() => router.history.destroy());
      return { ui: <tanStack.RouterProvider router={router} />, go: (to) => void router.navigate({ to }) };
    },
  },
};

const heading = (name) => expect.element(page.getByRole('heading', { name })).toBeVisible();

async function open(router, options) {
  const { ui, go } = ROUTERS[router].start({ loader: () => null, ...options });
  await render(<StrictMode>{ui}</StrictMode>);
  await heading('Slow');
  return go;
}

describe.each(Object.keys(ROUTERS))('under %s', (router) => {
  const { Transition } = ROUTERS[router];

  test.each([
    ['alone', Fragment, Fragment],
    ['inside PageTransition', Transition, Fragment],
    ['around PageTransition', Fragment, Transition],
  ])(
    '%s, a broken page is left by a link, and by Back to a page that loads slowly',
    async (_, Outer, Inner) => {
      const uncaught = watchUncaught();
      const onError = vi.fn();
      const loader = vi.fn(() => null);
      const frame = (outlet) => (
        <Outer>
          <AsyncBoundary onError={onError}>
            <Inner>{outlet}</Inner>
          </AsyncBoundary>
        </Outer>
      );
      const go = await open(router, { frame, loader, thrown: new Error('No chart') });
      async function visitBrokenPage() {
        go('/broken');
        await expect.element(page.getByRole('alert')).toHaveTextContent('No chart');
        await settled();
      }

      await visitBrokenPage();
      const load = Promise.withResolvers();
      loader.mockClear().mockReturnValue(load.promise);
      history.back();
      await expect.poll(() => loader).toHaveBeenCalled();
      await settled();
      load.resolve(null);
      await heading('Slow');

      await visitBrokenPage();
      go('/plain');
      await heading('Plain');
      await settled();
      expect([page.getByRole('alert').query(), onError.mock.calls.length, uncaught()]).toEqual([null, 2, []]);
    },
  );
});

test.each([
  ['react-router', 'a Response', () => new Response('', { status: 404 })],
  ['react-router', 'data()', () => reactRouter.data('No such camera', { status: 404 })],
  ['TanStack Router', 'notFound()', () => tanStack.notFound()],
])('under %s, "not found" as %s reaches the router', async (router, _, create) => {
  const onError = vi.fn();
  const frame = (outlet) => <AsyncBoundary onError={onError}>{outlet}</AsyncBoundary>;
  const go = await open(router, { frame, thrown: create() });
  go('/broken');
  await heading('The router’s page');
  expect(onError).not.toHaveBeenCalled();
});

class Above extends Component {
  state = {};
  static getDerivedStateFromError = (caught) => ({ caught });
  render() {
    return this.state.caught ? 'Passed through' : this.props.children;
  }
}

test.each([
  ["react-router's redirect", () => reactRouter.redirect('/login')],
  ["TanStack Router's redirect", () => tanStack.redirect({ to: '/login' })],
])('%s passes through, from the children and from an errorFallback', async (_, create) => {
  const screen = await render(
    <>
      <Above>
        <AsyncBoundary>
          <Throws value={create()} />
        </AsyncBoundary>
      </Above>
      <Above>
        <AsyncBoundary errorFallback={() => <Throws value={create()} />}>
          <Throws value="Signed out" />
        </AsyncBoundary>
      </Above>
    </>,
  );
  expect(screen.container.textContent).toBe('Passed throughPassed through');
});

test("a server's own 404 is a failure, and stays inside", async () => {
  const reply = await fetch('/missing.json', { method: 'POST' });
  await render(
    <AsyncBoundary>
      <Throws value={reply} />
    </AsyncBoundary>,
  );
  await expect.element(page.getByRole('alert')).toHaveTextContent('That could not be found.');
});
