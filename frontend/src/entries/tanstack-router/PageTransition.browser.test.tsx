import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  Outlet,
  redirect,
  RouterProvider,
  useLoaderData,
  useLocation,
  useParams,
  useSearch,
} from '@tanstack/react-router';
import { NavigationProgress, PageTransition } from 'cuelight/tanstack-router';
import { Activity, useEffect, useState } from 'react';
import { afterEach, expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import {
  capture,
  nextFrame,
  one,
  pageInSight as look,
  sampleUntil,
  settled,
} from '../../../tests/support/dom.ts';

let mounts;
let slow;
const text = () => one('.cue-page').textContent;
const seenUntil = async (next) => [...new Set(await sampleUntil(() => look() === next, look))];

function Camera() {
  const name = useLoaderData({ from: '/cameras/$id' });
  const { tab = '' } = useSearch({ from: '/cameras/$id' });
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => void mounts.push(name), []);
  return <h1 style={{ height: 3000 }}>{name + tab}</h1>;
}

const Plain = (props) => (
  <PageTransition duration={0.1} {...props}>
    <Outlet />
  </PageTransition>
);

async function start({ Layout = Plain, ...options } = {}) {
  mounts = [];
  slow = Promise.withResolvers();
  const root = createRootRoute({ component: Layout, notFoundComponent: () => <h1>Not found</h1> });
  const routes = [
    { path: '/cameras/$id', loader: async ({ params }) => `camera${params.id}`, component: Camera },
    { path: '/slow', loader: () => slow.promise, component: () => <h1>Slow</h1> },
    { path: '/old', loader: () => redirect({ to: '/cameras/9', throw: true }) },
  ].map((route) => createRoute({ getParentRoute: () => root, ...route }));
  const history = createMemoryHistory({ initialEntries: ['/cameras/1'] });
  const router = createRouter({ routeTree: root.addChildren(routes), history, ...options });
  await render(<RouterProvider router={router} />);
  await expect.poll(() => one('h1')).not.toBeNull();
  await settled();
  return router;
}

afterEach(() => scrollTo(0, 0));

test.each([
  ['/cameras/2', 'camera2', ['camera1', 'camera2']],
  ['/old', 'camera9', ['camera1', 'camera9']],
  ['/nowhere', 'Not found', ['camera1']],
])('leaving for %s, the page keeps its data, and the next mounts once', async (to, next, mounted) => {
  const router = await start();
  const navigated = router.navigate({ to });
  expect(await seenUntil(next)).toEqual(['camera1', 'camera1, inert', next]);
  await navigated;
  await settled();
  expect([look(), mounts, document.activeElement]).toEqual([next, mounted, one('h1')]);
});

test('a page stays usable while the next one loads', async () => {
  const router = await start();
  router.navigate({ to: '/slow' });
  await settled();
  expect([look(), mounts]).toEqual(['camera1', ['camera1']]);
  slow.resolve();
  expect(await seenUntil('Slow')).toEqual(['camera1', 'camera1, inert', 'Slow']);
});

test('a page leaves before a pending component, which gives way to its page with no second transition', async () => {
  const defaultPendingComponent = () => <h1>Loading</h1>;
  const router = await start({ defaultPendingComponent, defaultPendingMs: 0, defaultPendingMinMs: 0 });
  router.navigate({ to: '/slow' });
  await expect.poll(look).toBe('camera1, inert');
  await expect.poll(look).toBe('Loading');
  expect(document.activeElement.textContent).toBe('Loading');
  await settled();
  slow.resolve();
  expect(await seenUntil('Slow')).not.toContainEqual(expect.stringContaining('inert'));
  await expect.poll(() => document.activeElement).toBe(one('h1'));
});

test('a change of search, and fresh data, neither animate nor remount', async () => {
  const router = await start();
  await router.navigate({ to: '.', search: { tab: '!' } });
  await router.invalidate();
  expect([look(), document.getAnimations(), mounts]).toEqual(['camera1!', [], ['camera1']]);
});

test('navigate() resolves while the old page is still leaving, and quick changes end on the last', async () => {
  const router = await start({
    Layout: () => <Plain duration={useParams({ strict: false }).id === '1' ? 0 : 60} />,
  });
  for (const id of '234') {
    await router.navigate({ to: `/cameras/${id}` });
    expect([text(), look()]).toEqual([`camera${id}`, 'camera1, inert']);
  }
  expect(mounts).toEqual(['camera1', 'camera2', 'camera3', 'camera4']);
});

test('a transitionKey from params plays the exit', async () => {
  const router = await start({ Layout: () => <Plain transitionKey={useParams({ strict: false }).id} /> });
  router.navigate({ to: '/cameras/2' });
  expect([await seenUntil('camera2'), mounts]).toEqual([
    ['camera1', 'camera1, inert', 'camera2'],
    ['camera1', 'camera2'],
  ]);
});

test('paths that share a transitionKey do not animate, and others do', async () => {
  const Layout = () => <Plain transitionKey={useLocation().pathname.split('/')[1]} />;
  const router = await start({ Layout });
  router.navigate({ to: '/cameras/2' });
  expect(await seenUntil('camera2')).toEqual(['camera1', 'camera2']);
  router.navigate({ to: '/nowhere' });
  expect(await seenUntil('Not found')).toEqual(['camera2', 'camera2, inert', 'Not found']);
  expect(mounts).toEqual(['camera1']);
});

test.each([
  ['by default, starts at the top', {}, {}, 0],
  ['with resetScroll off, stays', {}, { resetScroll: false }, 900],
  ['with scrollToTop off, stays', { scrollToTop: false }, {}, 900],
])('a new page, %s, and Back returns', async (_, props, options, top) => {
  const router = await start({ Layout: () => <Plain {...props} /> });
  scrollTo(0, 900);
  await settled();
  await router.navigate({ to: '/cameras/2', ...options });
  await settled();
  expect([text(), scrollY]).toEqual(['camera2', top]);
  scrollTo(0, 200);
  await settled();
  router.history.back();
  await expect.poll(text).toBe('camera1');
  await settled();
  expect(scrollY).toBe(900);
});

test('hidden by an Activity during its exit, it comes back with the new page', async () => {
  let setMode;
  function Layout() {
    const [mode, set] = useState('visible');
    setMode = set;
    return (
      <Activity mode={mode}>
        <Plain duration={mounts.length ? 60 : 0} />
      </Activity>
    );
  }
  const router = await start({ Layout });
  setMode('hidden');
  await nextFrame();
  setMode('visible');
  await nextFrame();
  const navigated = router.navigate({ to: '/cameras/2' });
  await expect.poll(look).toBe('camera1, inert');
  setMode('hidden');
  await navigated;
  await expect.poll(() => one('.cue-page').checkVisibility()).toBe(false);
  setMode('visible');
  await expect.poll(() => one('.cue-page').checkVisibility()).toBe(true);
  expect(look()).toBe('camera2');
});

test('the progress bar counts the wait for a loader, but not the exit that follows', async () => {
  const Layout = () => (
    <>
      <NavigationProgress delay={0} />
      <Plain duration={useLocation().pathname === '/slow' ? 60 : 0} />
    </>
  );
  const router = await start({ Layout });
  router.navigate({ to: '/slow' });
  await expect.poll(() => one('[role=progressbar]')?.dataset.state).toBe('loading');
  slow.resolve();
  await expect.poll(() => one('[role=progressbar]')).toBeNull();
  expect([look(), router.state.status]).toEqual(['camera1, inert', 'idle']);
});

test('outside a router, the error names the fix', async () => {
  capture('error');
  await expect(render(<PageTransition />)).rejects.toThrow("import it from 'cuelight'");
});
