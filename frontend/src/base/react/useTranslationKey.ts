'use client';
import { useInsertionEffect, useRef, type RefObject } from 'react';
import { useClientLayoutEffect } from './useClientLayoutEffect.ts';

const isSameList = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((part, index) => Object.is(part, b[index]));

/** A browser's translation puts a `font` element in place of each text node. */
const TRANSLATED_TEXT = { own: ':scope > font', all: 'font' };

/**
 * A key for an element of ours that holds the app's content, which may be bare text from a component.
 *
 * Once the browser has translated such text, React can neither change nor remove it. So when `parts`, which stand for
 * the content, change on a translated page, the key changes too, and React replaces the whole element.
 *
 * `text: 'all'` also watches the text inside the app's own elements. That suits a short message, but not content whose
 * state a person would miss.
 */
export function useTranslationKey(
  ref: RefObject<Element | null>,
  parts: unknown[],
  { text }: { text: 'own' | 'all' } = { text: 'own' },
): number {
  // React empties `ref` while an Activity hides the element, and the content can change meanwhile.
  const element = useRef<Element | null>(null);
  useClientLayoutEffect(() => {
    element.current = ref.current;
  });

  const drawn = useRef({ parts, key: 0 });
  const hasChanged = !isSameList(drawn.current.parts, parts);
  const isStale = hasChanged && element.current?.querySelector(TRANSLATED_TEXT[text]) != null;
  const key = isStale ? drawn.current.key + 1 : drawn.current.key;
  useInsertionEffect(() => {
    drawn.current = { parts, key };
  });
  return key;
}
