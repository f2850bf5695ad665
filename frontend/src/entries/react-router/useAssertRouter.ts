'use client';
import { assertSupportedVersion, useInRouterContext } from './routerExports.ts';

/** Throws, in words that name the fix, unless a router of a version that we support is around the component. */
export function useAssertRouter(componentName: string): void {
  assertSupportedVersion();
  if (useInRouterContext()) return;
  throw new Error(
    `${componentName} from 'cuelight/react-router' needs a router around it. Without one, import it from 'cuelight'. ` +
      'If there is one, two copies of react-router are installed: install the version that react-router-dom has.',
  );
}
