'use client';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { joinText } from './joinText.ts';
import { useTranslationKey } from './useTranslationKey.ts';

interface ContentBoxProps {
  className?: string;
  children: ReactNode;
}

/** A `div` for the app's words, which can still change after a browser has translated them. */
export function ContentBox({ className, children }: ContentBoxProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const content = joinText(children);
  const key = useTranslationKey(ref, [content]);
  return (
    <div key={key} ref={ref} className={className}>
      {content}
    </div>
  );
}
