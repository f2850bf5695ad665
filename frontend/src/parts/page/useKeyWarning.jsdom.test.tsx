import * as TanStack from '@tanstack/react-router';
import { cleanup, render } from '@testing-library/react';
import { PageTransition } from 'cuelight';
import { StrictMode, Suspense } from 'react';
import { MemoryRouter, Outlet, Route, Routes } from 'react-router';
import { afterEach, expect, test } from 'vitest';
import { capture } from '../../../tests/support/dom.ts';

const WARNING = /^[^\n]*'cuelight\/react-router'[^\n]*$/;
const routes = (
  <Routes>
    <Route index element="Home" />
  </Routes>
);
/** Takes children, and draws none of them, so that a router's part needs no router. */
const Unused = () => null;

afterEach(() => {
  cleanup();
  history.replaceState(null, '', '/');
});

test.each([
  ['<Routes>', routes],
  [
    'an <Outlet> in a Suspense boundary',
    <Suspense key="wait">
      <Outlet />
    </Suspense>,
  ],
  [
    "TanStack's <Outlet>",
    <Unused key="unused">
      <TanStack.Outlet />
    </Unused>,
  ],
])('around %s with no transitionKey, it warns once and names the entries', (_, children) => {
  const warnings = capture('warn');
  render(
    <MemoryRouter>
      <PageTransition>{children}</PageTransition>
    </MemoryRouter>,
    { wrapper: StrictMode },
  );
  expect(warnings()).toMatch(WARNING);
});

test('around anything else, it warns only once it has outlived its path', () => {
  const warnings = capture('warn');
  const { rerender } = render(<PageTransition>Home</PageTransition>);
  rerender(<PageTransition>Home again</PageTransition>);
  expect(warnings()).toBe('');
  history.pushState(null, '', '/about');
  rerender(<PageTransition>About</PageTransition>);
  expect(warnings()).toMatch(WARNING);
});

test('a key that is undefined for now is a key', () => {
  const warnings = capture('warn');
  render(
    <MemoryRouter>
      <PageTransition transitionKey={undefined}>{routes}</PageTransition>
    </MemoryRouter>,
  );
  expect(warnings()).toBe('');
});
