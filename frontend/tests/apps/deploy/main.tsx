import 'cuelight/styles.css';
import { AsyncBoundary } from 'cuelight';
import { PageTransition } from 'cuelight/react-router';
import { lazy } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, Outlet, RouterProvider } from 'react-router';

const layout = (
  <>
    <nav>
      <Link to="/">Home</Link> <Link to="/plain">Plain</Link> <Link to="/styled">Styled</Link>
    </nav>
    <PageTransition>
      <AsyncBoundary name="This page">
        <Outlet />
      </AsyncBoundary>
    </PageTransition>
  </>
);

const Endless = lazy(() => new Promise(() => {}));
const waiting = (
  <AsyncBoundary delay={60_000} fallback={<h1>Waiting</h1>}>
    <Endless />
  </AsyncBoundary>
);

const router = createBrowserRouter([
  {
    element: layout,
    children: [
      { index: true, element: <h1>Home {import.meta.env.RELEASE}</h1> },
      { path: 'plain', Component: lazy(() => import('./Plain.tsx')) },
      { path: 'styled', Component: lazy(() => import('./Styled.tsx')) },
      { path: 'waiting', element: waiting },
    ],
  },
]);

createRoot(document.getElementById('root')).render(<RouterProvider router={router} />);
