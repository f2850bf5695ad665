import { QueryClientProvider } from '@tanstack/react-query';
import { FlashToasts, RouteLoadingFallback } from 'cuelight';
import { ToastProvider } from 'cuelight/lazy';
import { lazy, type ReactElement } from 'react';
import { createBrowserRouter, Navigate } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { queryClient } from './api/clients.ts';
import { loadReport } from './api/loadReport.ts';
import { session } from './api/session.ts';
import { Report, ReportError } from './pages/Report.tsx';
import { SignIn } from './pages/SignIn.tsx';
import { Shell } from './shell/Shell.tsx';

const router = createBrowserRouter([
  {
    Component: Shell,
    children: [
      { index: true, Component: lazy(() => import('./pages/Overview.tsx')) },
      { path: 'timeline', Component: lazy(() => import('./pages/Timeline.tsx')) },
      { path: 'cameras', Component: lazy(() => import('./pages/Cameras.tsx')) },
      { path: 'entities', Component: lazy(() => import('./pages/Entities.tsx')) },
      {
        path: 'report',
        loader: loadReport,
        Component: Report,
        ErrorBoundary: ReportError,
        HydrateFallback: RouteLoadingFallback,
      },
      { path: 'archive', Component: lazy(() => import('./pages/Archive.tsx')) },
      { path: 'settings', Component: lazy(() => import('./pages/Settings.tsx')) },
      { path: '*', element: <Navigate to="/" replace /> },
    ],
  },
]);

export function App(): ReactElement {
  const { token } = session.use();
  return (
    <QueryClientProvider client={queryClient}>
      <ToastProvider theme="system" historyLength={50}>
        <FlashToasts />
        {token ? <RouterProvider router={router} /> : <SignIn />}
      </ToastProvider>
    </QueryClientProvider>
  );
}
