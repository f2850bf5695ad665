import type { ReactNode } from 'react';
import { FALLBACK_MESSAGE, getErrorMessage } from '../errors/getErrorMessage.ts';
import { SafeContent } from '../shared/SafeContent.tsx';
import { isValidToastContent } from '../toast/store/content.ts';

/** Any value as something that renders: a caught error becomes its message, and content that throws a sentence. */
export function readable(content: ReactNode): ReactNode {
  if (!content || typeof content !== 'object') return content;
  return isValidToastContent(content) ? (
    <SafeContent fallback={FALLBACK_MESSAGE}>{content}</SafeContent>
  ) : (
    getErrorMessage(content)
  );
}
