import { useEffect, useState, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { createMemoryRouter, Navigate, Outlet, RouterProvider, type DataRouter } from 'react-router';
import { isOnScreen, pause, render } from './harness.ts';

const REQUEST_MS = 300;

function Report(): ReactElement {
  return (
    <main>
      <h1>Report</h1>
      {Array.from({ length: 2500 }, (_, row) => (
        <p key={row}>
          <b>Event {row}</b> <span>Front door</span> <button>Open</button>
        </p>
      ))}
    </main>
  );
}

let onData: (() => void) | undefined;

/** A page that asks for its data as it mounts. A timer stands in for the server. */
function Cameras(): ReactElement {
  const [hasData, setHasData] = useState(false);
  useEffect(() => void pause(REQUEST_MS).then(() => setHasData(true)), []);
  useEffect(() => (hasData ? onData?.() : undefined), [hasData]);
  return <h1>{hasData ? 'Three cameras' : 'Loading'}</h1>;
}

/** Gives the page the same work for every page transition. `Layout` renders the outlet. */
export function offerPageWorks(Layout: ComponentType<{ children: ReactNode }>): void {
  let router: DataRouter;

  function openAt(path: string): void {
    const children = [
      { path: 'home', element: <h1>Home</h1> },
      { path: 'report', element: <Report /> },
      { path: 'cameras', element: <Cameras /> },
      { path: 'old', element: <Navigate to="/cameras" replace /> },
    ];
    const element = (
      <Layout>
        <Outlet />
      </Layout>
    );
    router = createMemoryRouter([{ element, children }], { initialEntries: [path] });
    render(<RouterProvider router={router} />);
  }

  const goForData = (path: string) => (): Promise<void> =>
    new Promise((resolve) => {
      onData = resolve;
      void router.navigate(path);
    });
  const showsData = (): boolean => isOnScreen(/Three cameras/);

  window.works = {
    'click to data': { prepare: () => openAt('/home'), run: goForData('/cameras'), isShown: showsData },
    'click to data through a redirect': {
      prepare: () => openAt('/home'),
      run: goForData('/old'),
      isShown: showsData,
    },
    'leave 10,000 elements': {
      prepare: () => openAt('/report'),
      run: () => router.navigate('/home'),
      isShown: () => isOnScreen(/Home/) && !document.querySelector('main'),
    },
  };
}
