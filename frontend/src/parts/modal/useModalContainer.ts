'use client';
import { createContext, useContext, type Context } from 'react';

/** Holds the nearest modal's dialog. */
export const ModalContainerContext: Context<HTMLElement | undefined> = /* @__PURE__ */ createContext<
  HTMLElement | undefined
>(undefined);

/** The dialog of the `AnimatedModal` around the caller, as a place to portal a popup to. Undefined outside a modal. */
export function useModalContainer(): HTMLElement | undefined {
  return useContext(ModalContainerContext);
}
