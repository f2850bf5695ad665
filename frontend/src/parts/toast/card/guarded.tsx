import type { ReactNode } from 'react';
import { SafeContent } from '../../../base/react/SafeContent.tsx';
import type { ToastContent } from '../types.ts';

/** Guards a piece of the app's content by itself, so that the rest of the toast survives if it throws. */
export function guarded(content: ToastContent, fallback?: ReactNode): ReactNode {
  // Plain text cannot throw. As an element's only child, React also replaces it whole, translated or not.
  const isPlain = !content || typeof content === 'string' || typeof content === 'number';
  return isPlain ? content : <SafeContent fallback={fallback}>{content}</SafeContent>;
}
