import { cleanup, renderHook } from '@testing-library/react';
import { useUnsavedChangesGuard } from 'cuelight';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

const unloadAsks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

function announceLoad(path, details) {
  const destination = { url: location.origin + path, sameDocument: false };
  navigation.dispatchEvent(
    Object.assign(new Event('navigate'), { navigationType: 'push', destination, ...details }),
  );
}

function announceAndCallOff(path) {
  announceLoad(path);
  navigation.dispatchEvent(new Event('navigateerror'));
}

test.each([
  ['a load of a page that it lets pass', () => announceLoad('/login'), false],
  ['a load of another page', () => announceLoad('/list'), true],
  ['no load, as for a close', () => {}, true],
  ['a download', () => announceLoad('/login', { downloadRequest: '' }), true],
  ['a load that was called off', () => announceAndCallOff('/login'), true],
])('with shouldAsk, an unload after %s', (_, announce, asks) => {
  // jsdom has no Navigation API.
  vi.stubGlobal('navigation', new EventTarget());
  renderHook(() =>
    useUnsavedChangesGuard(true, undefined, { shouldAsk: ({ to }) => to.pathname !== '/login' }),
  );
  announce();
  expect([unloadAsks(), unloadAsks()]).toEqual([asks, true]);
});
