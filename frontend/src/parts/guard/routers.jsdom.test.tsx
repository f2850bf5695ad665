import * as tanstack from '@tanstack/react-router';
import { act, cleanup, render, screen } from '@testing-library/react';
import { useUnsavedChangesGuard as useReactRouterGuard } from 'cuelight/react-router';
import { useUnsavedChangesGuard as useTanStackGuard } from 'cuelight/tanstack-router';
import { BrowserRouter, HashRouter, useNavigate } from 'react-router';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';

const run = (action) => act(async () => void action());

beforeEach(() => {
  vi.spyOn(window, 'confirm').mockReturnValue(false);
  vi.spyOn(window, 'scrollTo').mockReturnValue();
});
afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

function startPlainRouter(Router, address, options) {
  let navigate;
  function Form() {
    navigate = useNavigate();
    useReactRouterGuard(true, undefined, options);
  }
  history.replaceState(null, '', address);
  render(
    <Router>
      <Form />
    </Router>,
  );
  return (to) => run(() => navigate(to));
}

function isBackRefused(to) {
  const back = Object.assign(new Event('navigate', { cancelable: true }), {
    navigationType: 'traverse',
    destination: { url: location.origin + to },
  });
  return !navigation.dispatchEvent(back);
}

async function startTanStack(address, { options, loader } = {}) {
  function Form() {
    useTanStackGuard(true, 'Really?', options);
    return 'Form';
  }
  const root = tanstack.createRootRoute({ component: Form });
  const page = tanstack.createRoute({
    getParentRoute: () => root,
    path: '$',
    loaderDeps: ({ search }) => search,
    loader,
  });
  history.replaceState(null, '', address);
  const router = tanstack.createRouter({ routeTree: root.addChildren([page]) });
  onTestFinished(() => router.history.destroy());
  await run(() => render(<tanstack.RouterProvider router={router} />));
  await screen.findByText('Form');
  return router;
}

test.each([
  ['BrowserRouter', BrowserRouter, '/cameras/Café 2'],
  ['HashRouter', HashRouter, '/#/cameras/Café 2'],
])('under %s, a path that the browser encodes is still the same page', async (_, Router, address) => {
  const go = startPlainRouter(Router, address);
  await go('/cameras/Café 2?tab=2');
  expect([location.href, confirm.mock.calls]).toEqual([expect.stringContaining('?tab=2'), []]);
  await go('/cameras/Cafe 2');
  expect(confirm).toHaveBeenCalledOnce();
});

test('under TanStack Router, a path that the browser encodes is still the same page', async () => {
  const router = await startTanStack('/cameras/Café 2');
  await run(() => router.navigate({ to: '/cameras/Café 2', search: { tab: 2 } }));
  expect([location.search, confirm.mock.calls]).toEqual(['?tab=2', []]);
});

test.each([
  ['/#/form#notes', '/#/form', false],
  ['/#/form?tab=2#notes', '/#/form#top', false],
  ['/#/?tab=2', '/', false],
  ['/#/form#notes', '/#/list#notes', true],
  ['/#/form', '/', true],
])('under HashRouter, whether Back from %s to %s asks is %s', (from, to, asks) => {
  // jsdom has no Navigation API.
  vi.stubGlobal('navigation', new EventTarget());
  startPlainRouter(HashRouter, from);
  expect(isBackRefused(to)).toBe(asks);
});

test.each([
  ['BrowserRouter', BrowserRouter, ''],
  ['HashRouter', HashRouter, '/#'],
])('under %s, shouldAsk gets the same paths for code as for Back', async (_, Router, prefix) => {
  vi.stubGlobal('navigation', new EventTarget());
  const seen = [];
  function shouldAsk({ from, to }) {
    seen.push(`${from.pathname} to ${to.pathname}${to.search}`);
    return false;
  }
  const go = startPlainRouter(Router, `${prefix}/form`, { shouldAsk });
  expect(isBackRefused(`${prefix}/login?next=1`)).toBe(false);
  await go('/login?next=1');
  expect([seen, confirm.mock.calls]).toEqual([Array(2).fill('/form to /login?next=1'), []]);
});

test.each([
  ["the browser's prompt", undefined],
  ['an ask', { ask: async () => false }],
])("TanStack's navigate() resolves when it is refused through %s", async (_, options) => {
  const router = await startTanStack('/form', { options });
  const onSettled = vi.fn();
  await run(() => router.navigate({ to: '/away' }).then(onSettled));
  await expect.poll(() => onSettled).toHaveBeenCalled();
  expect(location.pathname).toBe('/form');
});

test("a refusal does not resolve TanStack's navigate() to a query that is still loading", async () => {
  let finishLoading;
  const slow = new Promise((resolve) => (finishLoading = resolve));
  const router = await startTanStack('/form', { loader: ({ deps }) => deps.tab && slow });
  const onSettled = vi.fn();
  await run(() => router.navigate({ to: '/form', search: { tab: 2 } }).then(onSettled));
  await run(() => router.navigate({ to: '/away' }).then(onSettled));
  expect([confirm.mock.calls.length, onSettled.mock.calls.length]).toEqual([1, 0]);
  await run(finishLoading);
  await expect.poll(() => onSettled).toHaveBeenCalledTimes(2);
});
