'use client';
import { createContext, type Context } from 'react';

/** What a boundary tells the error view that stands in for its children. */
export interface Caught {
  error: unknown;
  /** Whether React is still rendering the children after a retry. */
  isRetrying: boolean;
  /** Called with the view once it is in the page. It gives the function to call just before the view goes. */
  onShow: (view: Element) => () => void;
}

/** It also reaches an `ErrorState` in the app's own `errorFallback`, which so behaves as the built-in one does. */
export const CaughtContext: Context<Caught | undefined> = /* @__PURE__ */ createContext<Caught | undefined>(
  undefined,
);
