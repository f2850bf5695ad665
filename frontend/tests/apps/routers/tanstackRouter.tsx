import {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  Outlet,
  redirect,
  RouterProvider,
  useLoaderData,
  useNavigate,
  useParams,
} from '@tanstack/react-router';
import { NavigationProgress, PageTransition, useUnsavedChangesGuard } from 'cuelight/tanstack-router';
import { Camera } from './Camera.tsx';
import { Forms, Help } from './pages.tsx';
import { fail, loadSlowly, Shell } from './Shell.tsx';

function renderLink(href) {
  const [to, hash] = href.split('#');
  return (
    <Link key={href} to={to} hash={hash}>
      To {href}
    </Link>
  );
}

function Form({ asks }) {
  const navigate = useNavigate();
  return (
    <Forms useGuard={useUnsavedChangesGuard} asks={asks}>
      <button onClick={() => navigate({ to: '/cameras/2' })}>Leave</button>
    </Forms>
  );
}

function Loaded() {
  const from = window.isPathless ? '/layout/cameras/$id' : '/cameras/$id';
  return <Camera id={useParams({ from }).id} name={useLoaderData({ from }).name} />;
}

const Layout = () => (
  <Shell NavigationProgress={NavigationProgress} PageTransition={PageTransition} renderLink={renderLink}>
    <Outlet />
  </Shell>
);

// The test sets `window.isPathless` to put the layout in a route of its own, for which the router scrolls at other times.
const root = createRootRoute({ component: window.isPathless ? Outlet : Layout });
const pathless = createRoute({ getParentRoute: () => root, id: 'layout', component: Layout });
const route = (path, component, loader) =>
  createRoute({ getParentRoute: () => (window.isPathless ? pathless : root), path, component, loader });

const pages = [
  route('/', () => <h1>Home</h1>),
  route('/cameras/$id', Loaded, async ({ params }) => ({ name: `camera${params.id}` })),
  route('/slow', () => <h1>Slow</h1>, loadSlowly),
  route('/slow/redirect', undefined, () =>
    loadSlowly().then(() => redirect({ to: '/cameras/1', throw: true })),
  ),
  route('/slow/error', undefined, () => loadSlowly().then(fail)),
  route('/help', Help),
  route('/form', Form),
  route('/ask', () => <Form asks />),
];

const router = createRouter({
  scrollRestoration: window.kind === 'restoring',
  defaultErrorComponent: () => <h1>Broken</h1>,
  routeTree: root.addChildren(window.isPathless ? [pathless.addChildren(pages)] : pages),
});

window.navigate = router.navigate;

export const App = () => <RouterProvider router={router} />;
