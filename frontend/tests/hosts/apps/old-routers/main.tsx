import { createRootRoute, createRouter, RouterProvider } from '@tanstack/react-router';
import * as reactRouterEntry from 'cuelight/react-router';
import * as tanstackEntry from 'cuelight/tanstack-router';
import { Component } from 'react';
import { createRoot } from 'react-dom/client';
import { MemoryRouter } from 'react-router';

class ShowError extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render = () => (this.state.error ? <p role="alert">{this.state.error.message}</p> : this.props.children);
}

function EachPart({ entry: { PageTransition, NavigationProgress, useUnsavedChangesGuard } }) {
  function Form() {
    useUnsavedChangesGuard(true);
    return null;
  }
  return [PageTransition, NavigationProgress, Form].map((Part, index) => (
    <ShowError key={index}>
      <Part />
    </ShowError>
  ));
}

const routeTree = createRootRoute({ component: () => <EachPart entry={tanstackEntry} /> });

createRoot(document.getElementById('root')).render(
  <>
    <MemoryRouter>
      <EachPart entry={reactRouterEntry} />
    </MemoryRouter>
    <RouterProvider router={createRouter({ routeTree })} />
  </>,
);
