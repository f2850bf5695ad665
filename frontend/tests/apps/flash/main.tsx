import { FlashToasts, ToastProvider } from 'cuelight';
import 'cuelight/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Form, Link, Outlet, redirect, useFetcher } from 'react-router';
import { RouterProvider } from 'react-router/dom';

/** Runs the server's action for this address, and follows its redirect in the router. */
async function action({ request }) {
  const response = await fetch(request.url, { method: 'POST' });
  return response.redirected ? redirect(new URL(response.url).pathname) : null;
}

async function addThenLoadPage() {
  await fetch('/stay', { method: 'POST' });
  location.assign('/cameras');
}

function NewCamera() {
  const fetcher = useFetcher();
  return (
    <>
      <Form method="post" action="/add">
        <button>Add in the router</button>
      </Form>
      <Form method="post" action="/add" reloadDocument>
        <button>Add with a page load</button>
      </Form>
      <fetcher.Form method="post" action="/stay">
        <button>Add and stay</button>
      </fetcher.Form>
      <form method="post" action="/add-slowly">
        <button>Add on a slow server</button>
      </form>
      <a href="/export">Export</a>
      <a href="/cameras">Load the cameras</a>
      <button onClick={addThenLoadPage}>Add, then load a page</button>
    </>
  );
}

const layout = (
  <ToastProvider duration={60_000}>
    <FlashToasts />
    <Link to="/cameras">Cameras</Link>
    <Outlet />
  </ToastProvider>
);

const router = createBrowserRouter([
  {
    element: layout,
    children: [
      { index: true, Component: NewCamera },
      { path: 'cameras', element: <h1>Cameras</h1> },
      { path: 'add', action },
      { path: 'stay', action },
    ],
  },
]);

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
