'use client';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { useTranslationKey } from '../../shared/useTranslationKey.ts';
import type { ToastContent } from '../types.ts';
import { guarded } from './guarded.tsx';

interface ToastTextProps {
  content: ToastContent;
  fallback?: ReactNode;
  id?: string;
  className: string;
}

/** A toast's title or its description. */
export function ToastText({ content, fallback, id, className }: ToastTextProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const key = useTranslationKey(ref, [content], { text: 'all' });
  return (
    <div key={key} ref={ref} id={id} className={className} data-spoken="" dir="auto">
      {guarded(content, fallback)}
    </div>
  );
}
