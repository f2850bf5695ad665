'use client';
import { createContext, useContext, type Context } from 'react';

/** Holds the nearest modal's dialog. */
export const ModalContainerContext: Context<HTMLElement | undefined> = /* @__PURE__ */ createContext<
  HTMLElement | undefined
>(undefined);

/** Where a menu or select inside `AnimatedModal` must portal to, since the body is inert. Undefined outside a modal. */
export function useModalContainer(): HTMLElement | undefined {
  return useContext(ModalContainerContext);
}
