'use client';
import { useInsertionEffect, useRef, type RefObject } from 'react';
import { useClientLayoutEffect } from './useClientLayoutEffect.ts';

const isSameList = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((part, index) => Object.is(part, b[index]));

/** A browser's translation puts a `font` element in place of each text node. */
const holdsTranslatedText = (element: Element | null): boolean =>
  [...(element?.children ?? [])].some((child) => child.localName === 'font');

/**
 * A key for an element of ours that holds the app's content, which may be bare text from a component.
 *
 * Once the browser has translated such text, React can neither change nor remove it. So when `parts`, which stand for
 * the content, change on a translated page, the key changes too, and React replaces the whole element.
 */
export function useTranslationKey(ref: RefObject<Element | null>, parts: unknown[]): number {
  // React empties `ref` while an Activity hides the element, and the content can change meanwhile.
  const element = useRef<Element | null>(null);
  useClientLayoutEffect(() => {
    element.current = ref.current;
  });

  const drawn = useRef({ parts, key: 0 });
  const isStale = !isSameList(drawn.current.parts, parts) && holdsTranslatedText(element.current);
  const key = isStale ? drawn.current.key + 1 : drawn.current.key;
  useInsertionEffect(() => {
    drawn.current = { parts, key };
  });
  return key;
}
