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
  const from = '/cameras/$id';
  return <Camera id={useParams({ from }).id} name={useLoaderData({ from }).name} />;
}

const root = createRootRoute({
  component: () => (
    <Shell NavigationProgress={NavigationProgress} PageTransition={PageTransition} renderLink={renderLink}>
      <Outlet />
    </Shell>
  ),
});
const route = (path, component, loader) =>
  createRoute({ getParentRoute: () => root, path, component, loader });

const router = createRouter({
  scrollRestoration: window.kind === 'restoring',
  defaultErrorComponent: () => <h1>Broken</h1>,
  routeTree: root.addChildren([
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
  ]),
});

window.navigate = router.navigate;

export const App = () => <RouterProvider router={router} />;
