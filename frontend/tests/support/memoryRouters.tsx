import * as tanstack from '@tanstack/react-router';
import { useUnsavedChangesGuard as useReactRouterGuard } from 'cuelight/react-router';
import { useUnsavedChangesGuard as useTanStackGuard } from 'cuelight/tanstack-router';
import { createMemoryRouter, MemoryRouter, RouterProvider, useLocation, useNavigate } from 'react-router';

/** Each gives a guard, a wrapper for the page, and ways to navigate and to read the path. */
export const ROUTERS = {
  'a data router'() {
    let router;
    return {
      useGuard: useReactRouterGuard,
      wrap: (element) => <RouterProvider router={(router = createMemoryRouter([{ path: '*', element }]))} />,
      go: (to) => router.navigate(to),
      path: () => router.state.location.pathname,
    };
  },
  'a plain router'() {
    let navigate, location;
    function Remote() {
      navigate = useNavigate();
      location = useLocation();
    }
    return {
      useGuard: useReactRouterGuard,
      wrap: (element) => (
        <MemoryRouter>
          <Remote />
          {element}
        </MemoryRouter>
      ),
      go: (to) => navigate(to),
      path: () => location.pathname,
    };
  },
  'TanStack Router'() {
    const history = tanstack.createMemoryHistory();
    const router = tanstack.createRouter({ routeTree: tanstack.createRootRoute(), history });
    return {
      useGuard: useTanStackGuard,
      wrap: (element) => (
        <tanstack.RouterContextProvider router={router}>{element}</tanstack.RouterContextProvider>
      ),
      go: (href) => router.navigate({ href }),
      path: () => history.location.pathname,
    };
  },
};
