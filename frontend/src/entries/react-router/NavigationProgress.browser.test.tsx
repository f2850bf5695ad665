import { NavigationProgress } from 'cuelight/react-router';
import { lazy, Suspense } from 'react';
import { BrowserRouter, createMemoryRouter, Link, Outlet, Route, RouterProvider, Routes } from 'react-router';
import { afterEach, describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { capture, nextFrame, one } from '../../../tests/support/dom.ts';

const startingAddress = location.href;
const state = () => one('[role=progressbar]')?.dataset.state;

afterEach(() => history.replaceState(null, '', startingAddress));

const Layout = (props) => (
  <>
    <NavigationProgress delay={0} {...props} />
    <Link to="/lazy">Lazy</Link> <Link to="/other">Other</Link>
    <Suspense fallback="Loading">
      <Outlet />
    </Suspense>
  </>
);

function inDataRouter(Page) {
  const children = [
    { path: 'lazy', Component: Page },
    { path: '*', element: null },
    { index: true, element: null },
  ];
  return <RouterProvider router={createMemoryRouter([{ element: <Layout />, children }])} />;
}

const inPlainRouter = (Page, { location, ...props } = {}) => (
  <BrowserRouter>
    <Routes location={location}>
      <Route element={<Layout {...props} />}>
        <Route path="lazy" element={<Page />} />
        <Route path="*" element={null} />
      </Route>
    </Routes>
  </BrowserRouter>
);

describe.each([
  ['a data router', inDataRouter],
  ['a plain router', inPlainRouter],
])('with %s', (_, inRouter) => {
  test.each([
    ['it arrives', (code) => code.resolve({ default: () => 'Arrived' })],
    ['another link overtakes it', () => page.getByText('Other').click()],
  ])('the bar shows for a React.lazy page until %s', async (_, end) => {
    const code = Promise.withResolvers();
    await render(inRouter(lazy(() => code.promise)));
    expect(state()).toBeUndefined();
    await page.getByText('Lazy').click();
    await expect.poll(state).toBe('loading');
    await end(code);
    await expect.poll(state).toBeUndefined();
  });
});

test("a background location, and history that the app writes behind the router's back, leave no bar", async () => {
  await render(inPlainRouter(() => null, { location: '/background' }));
  await page.getByText('Other').click();
  await expect.poll(state).toBeUndefined();
  history.replaceState(null, '', '?tab=2');
  await nextFrame();
  expect(state()).toBeUndefined();
});

test('active adds other work', async () => {
  await render(inPlainRouter(() => null, { active: true }));
  expect(state()).toBe('loading');
});

test('outside a router, the error names the fix', async () => {
  capture('error');
  await expect(render(<NavigationProgress />)).rejects.toThrow("import it from 'cuelight'");
});
