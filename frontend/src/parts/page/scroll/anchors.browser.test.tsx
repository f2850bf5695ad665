import * as tanstack from '@tanstack/react-router';
import { PageTransition } from 'cuelight/react-router';
import { PageTransition as TanStackTransition } from 'cuelight/tanstack-router';
import { BrowserRouter, useLocation, useNavigate } from 'react-router';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { one, settled } from '../../../../tests/support/dom.ts';

const FAQ_TOP = 1000;
const testAddress = location.href;

const Page = ({ path }) => (
  <main data-path={path} style={{ position: 'absolute', top: 0, height: 4000 }}>
    <div style={{ height: FAQ_TOP }} />
    <div id="faq">Questions</div>
  </main>
);

async function positionAt(path) {
  await expect.poll(() => one('main')?.dataset.path).toBe(path);
  await settled();
  return scrollY;
}

async function scrollOn(top) {
  scrollTo(0, top);
  await settled();
}

afterEach(() => {
  history.replaceState(null, '', testAddress);
  scrollTo(0, 0);
});

test.each([
  ['with a transition', 'no-preference', {}],
  ['under reduced motion', 'reduce', {}],
  ['between paths that share a key', 'no-preference', { transitionKey: 'docs' }],
])('%s, Back returns to where the person was, and not to the anchor', async (_, reducedMotion, props) => {
  let navigate;
  function App() {
    navigate = useNavigate();
    return (
      <PageTransition variant="fade" {...props}>
        <Page path={useLocation().pathname} />
      </PageTransition>
    );
  }
  await commands.emulateMedia({ reducedMotion });
  history.replaceState(null, '', '/help#faq');
  await render(
    <BrowserRouter>
      <App />
    </BrowserRouter>,
  );
  expect(await positionAt('/help')).toBe(FAQ_TOP);
  await scrollOn(1800);
  navigate('/about');
  await positionAt('/about');
  await scrollOn(200);
  history.back();
  expect(await positionAt('/help')).toBe(1800);
});

async function startTanStack() {
  const root = tanstack.createRootRoute({
    component: () => (
      <TanStackTransition variant="fade" duration={0.05}>
        <tanstack.Outlet />
      </TanStackTransition>
    ),
  });
  const routes = ['/about', '/help'].map((path) =>
    tanstack.createRoute({ getParentRoute: () => root, path, component: () => <Page path={path} /> }),
  );
  history.replaceState(null, '', '/about');
  const router = tanstack.createRouter({ routeTree: root.addChildren(routes) });
  onTestFinished(() => router.history.destroy());
  await render(<tanstack.RouterProvider router={router} />);
  await positionAt('/about');
  return router;
}

test.each([
  [undefined, FAQ_TOP],
  [false, 0],
])("with TanStack's hashScrollIntoView %s, a new page starts at %i", async (hashScrollIntoView, top) => {
  const router = await startTanStack();
  await scrollOn(300);
  await router.navigate({ to: '/help', hash: 'faq', hashScrollIntoView });
  expect(await positionAt('/help')).toBe(top);
});

test("with TanStack's hashScrollIntoView off, Back within a page leaves the anchor alone too", async () => {
  const router = await startTanStack();
  await scrollOn(300);
  for (const hash of ['faq', 'contact']) {
    await router.navigate({ to: '/about', hash, hashScrollIntoView: false });
    await settled();
  }
  history.back();
  await expect.poll(() => router.state.resolvedLocation.hash).toBe('faq');
  expect(await positionAt('/about')).toBe(300);
});
