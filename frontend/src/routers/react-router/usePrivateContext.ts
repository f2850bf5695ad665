'use client';
import { createContext, useContext } from 'react';
import { isObject } from '../../shared/isObject.ts';
import type { PrivateContext } from './routerExports.ts';

const Missing = /* @__PURE__ */ createContext<unknown>(undefined);

/** The value of one of the router's private contexts, or undefined if this version does not export it. */
export function usePrivateContext(context: PrivateContext): unknown {
  return useContext(context ?? Missing);
}

/** Whether a value is an object with this field. Nothing else is known of what a private context holds. */
export function hasField<Name extends string>(value: unknown, name: Name): value is Record<Name, unknown> {
  return isObject(value) && name in value;
}
