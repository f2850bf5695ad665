import { FALLBACK_MESSAGE } from '../../../base/errors/getErrorMessage.ts';
import { UNDO } from '../api/undoable.ts';
import type { ToastLabels } from '../provider/props.ts';
import { UNTITLED } from '../store/content.ts';
import type { ToastContent } from '../types.ts';

/** A toast can be made before any provider exists, so it holds our own words in English. This swaps in the provider's. */
export function inProviderWords(content: ToastContent, labels: ToastLabels): ToastContent {
  if (content === FALLBACK_MESSAGE) return labels.fallback;
  if (content === UNTITLED) return labels.default;
  if (content === UNDO) return labels.undo;
  return content;
}
