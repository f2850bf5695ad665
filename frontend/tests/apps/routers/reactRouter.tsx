import { NavigationProgress, PageTransition, useUnsavedChangesGuard } from 'cuelight/react-router';
import { Outlet, redirect, Route, useLoaderData, useNavigate, useParams } from 'react-router';
import * as dom from 'react-router-dom';
import { Camera } from './Camera.tsx';
import { Forms, Help } from './pages.tsx';
import { fail, loadSlowly, Shell } from './Shell.tsx';

const renderLink = (to) => (
  <dom.Link key={to} to={to}>
    To {to}
  </dom.Link>
);

function Form({ asks }) {
  const navigate = useNavigate();
  return (
    <Forms useGuard={useUnsavedChangesGuard} asks={asks}>
      <button onClick={() => navigate('/cameras/2')}>Leave</button>
    </Forms>
  );
}

const Loaded = () => <Camera id={useParams().id} name={useLoaderData().name} />;

function Unloaded() {
  const { id } = useParams();
  return <Camera id={id} name={`camera${id}`} />;
}

const isPlain = window.kind === 'plain';

const routes = (
  <Route
    HydrateFallback={() => null}
    element={
      <Shell NavigationProgress={NavigationProgress} PageTransition={PageTransition} renderLink={renderLink}>
        <Outlet />
      </Shell>
    }
  >
    <Route index element={<h1>Home</h1>} />
    <Route
      path="cameras/:id"
      loader={async ({ params }) => ({ name: `camera${params.id}` })}
      element={isPlain ? <Unloaded /> : <Loaded />}
    />
    <Route path="slow" lazy={() => loadSlowly().then(() => ({ element: <h1>Slow</h1> }))} />
    <Route
      path="slow/redirect"
      loader={() => loadSlowly().then(() => redirect('/cameras/1'))}
      element={null}
    />
    <Route
      path="slow/error"
      loader={() => loadSlowly().then(fail)}
      element={null}
      errorElement={<h1>Broken</h1>}
    />
    <Route path="help" element={<Help />} />
    <Route path="form" element={<Form />} />
    <Route path="ask" element={<Form asks />} />
  </Route>
);

const createRouter = window.kind === 'hash' ? dom.createHashRouter : dom.createBrowserRouter;
const router = isPlain ? undefined : createRouter(dom.createRoutesFromElements(routes));

export const App = () =>
  router ? (
    <dom.RouterProvider router={router} />
  ) : (
    <dom.BrowserRouter>
      <dom.Routes>{routes}</dom.Routes>
    </dom.BrowserRouter>
  );
