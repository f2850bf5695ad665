import type { ReactNode } from 'react';
import { FALLBACK_MESSAGE, getErrorMessage } from '../../base/errors/getErrorMessage.ts';
import { SafeContent } from '../../base/react/SafeContent.tsx';
import { isObject } from '../../base/values/isObject.ts';
import { isValidToastContent } from '../toast/store/content.ts';

/** Makes any value safe to render. A caught error becomes its message, and content that throws shows a stock sentence. */
export function readable(content: ReactNode): ReactNode {
  if (!isObject(content)) return content;
  if (!isValidToastContent(content)) return getErrorMessage(content);
  return <SafeContent fallback={FALLBACK_MESSAGE}>{content}</SafeContent>;
}
