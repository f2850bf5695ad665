'use client';
import { useRouter, type AnyRouter } from '@tanstack/react-router';

/** The router around a component, if any. It throws if the installed version is too old for this entry. */
export function useSupportedRouter(): AnyRouter | undefined {
  const router: AnyRouter | null = useRouter({ warn: false });
  if (!router) return undefined;
  // Before its history numbered its entries, the router could not refuse Back.
  if (typeof router.history.canGoBack !== 'function') {
    throw new Error(
      "'cuelight/tanstack-router' needs @tanstack/react-router 1.120 or later. Run npm install @tanstack/react-router@latest.",
    );
  }
  return router;
}

/** The same, for a component that is of no use without a router. */
export function useRequiredRouter(componentName: string): AnyRouter {
  const router = useSupportedRouter();
  if (router) return router;
  throw new Error(
    `${componentName} from 'cuelight/tanstack-router' needs a router around it. Without one, import it from 'cuelight'.`,
  );
}
