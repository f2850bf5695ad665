import 'cuelight/styles.css';
import { toast, ToastProvider } from 'cuelight';
import { PageTransition } from 'cuelight/react-router';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Outlet, RouterProvider } from 'react-router';
import { ConfirmScene } from './ConfirmScene.tsx';
import { FeedScene } from './FeedScene.tsx';
import { ListScene } from './ListScene.tsx';
import { ModalScene } from './ModalScene.tsx';
import { FirstPage, SecondPage } from './pages.tsx';
import { PictureScene } from './PictureScene.tsx';
import { SkeletonScene } from './SkeletonScene.tsx';
import { watchPage } from './watchPage.ts';

watchPage();
Object.assign(window, { toast });

const router = createBrowserRouter([
  { path: 'toasts', element: <input aria-label="Origin" /> },
  { path: 'modal', element: <ModalScene /> },
  { path: 'confirm', element: <ConfirmScene /> },
  { path: 'skeleton', element: <SkeletonScene /> },
  { path: 'picture', element: <PictureScene /> },
  { path: 'list', element: <ListScene /> },
  { path: 'feed/:live', element: <FeedScene /> },
  {
    element: (
      <PageTransition variant="slideRight">
        <Outlet />
      </PageTransition>
    ),
    children: [
      { path: 'first', element: <FirstPage /> },
      { path: 'second', element: <SecondPage /> },
    ],
  },
]);

createRoot(document.getElementById('root')).render(
  // A window with no window manager may never count as focused.
  <ToastProvider duration={600_000} pauseOnFocusLoss={false}>
    <RouterProvider router={router} />
  </ToastProvider>,
);
