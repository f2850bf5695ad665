'use client';
import { useEffect, useRef, useState, type RefObject } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { createBaseline, type Baseline } from './createBaseline.ts';
import type { Tree } from './values/tree.ts';

/**
 * Compares a form with what the server holds. react-hook-form's own `isDirty` is true for an untouched form that has
 * a field the server did not send, and its `reset` would move the caret of someone typing.
 */
export function useBaseline(
  form: UseFormReturn,
  loaded: Tree,
  element: RefObject<HTMLFormElement | null>,
): Baseline & { isDirty: boolean } {
  const [isDirty, setDirty] = useState(false);
  const [drawn, setDrawn] = useState<{ effect?: () => void }>({});
  const [baseline] = useState(() =>
    createBaseline({
      form,
      loaded,
      element,
      onDirtyChange: setDirty,
      afterDraw: (effect) => setDrawn({ effect }),
    }),
  );

  useEffect(() => {
    baseline.compare();
    return form.watch(baseline.compare).unsubscribe;
  }, [form, baseline]);

  // Effects also run again when an Activity shows the form, and must then not repeat their work.
  const adopted = useRef(loaded);
  useEffect(() => {
    if (adopted.current !== loaded) baseline.rebase(loaded);
    adopted.current = loaded;
  }, [loaded, baseline]);

  const lastDrawn = useRef(drawn);
  useClientLayoutEffect(() => {
    if (lastDrawn.current !== drawn) drawn.effect?.();
    lastDrawn.current = drawn;
  }, [drawn]);

  return { ...baseline, isDirty };
}
