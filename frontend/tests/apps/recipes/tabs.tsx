import * as tanstack from '@tanstack/react-router';
import * as reactRouterRecipe from 'manual:routers/tabs-in-nested-routes';
import * as tanstackRecipe from 'manual:routers/with-tanstack-router';
import * as reactRouter from 'react-router';

const TABS = ['clips', 'settings'];

/** A wait, during which TanStack Router has its new location and its old page. */
const loader = () => new Promise((done) => setTimeout(done, 30, null));

const Tab = ({ name }) => <h2 style={{ height: 3000 }}>The {name}</h2>;

const withLinks = (Link, Layout) => () => (
  <>
    <header style={{ height: 300 }}>
      <Link to="/cameras/1/clips">First</Link> <Link to="/cameras/2/settings">Second</Link>{' '}
      <Link to="/">Home</Link>
    </header>
    <Layout />
  </>
);

export function reactRouterTabs() {
  const { Layout, CameraPage } = reactRouterRecipe;
  const tabs = TABS.map((path) => ({ path, loader, element: <Tab name={path} /> }));
  const router = reactRouter.createBrowserRouter([
    {
      Component: withLinks(reactRouter.Link, Layout),
      children: [
        { index: true, element: <h1>Cameras</h1> },
        { path: 'cameras/:id', Component: CameraPage, children: tabs },
      ],
    },
  ]);
  return <reactRouter.RouterProvider router={router} />;
}

export function tanstackTabs() {
  const { Layout, CameraPage } = tanstackRecipe;
  const under = (parent, options) => tanstack.createRoute({ getParentRoute: () => parent, ...options });
  const root = tanstack.createRootRoute({ component: withLinks(tanstack.Link, Layout) });
  const home = under(root, { path: '/', component: () => <h1>Cameras</h1> });
  const camera = under(root, { path: 'cameras/$id', component: CameraPage });
  const tabs = TABS.map((path) => under(camera, { path, loader, component: () => <Tab name={path} /> }));
  const router = tanstack.createRouter({ routeTree: root.addChildren([home, camera.addChildren(tabs)]) });
  return <tanstack.RouterProvider router={router} />;
}
