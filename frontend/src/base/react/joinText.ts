import { Fragment, isValidElement, type ReactNode } from 'react';

/** The words of content that is only text, however it is split into lists and fragments. Otherwise undefined. */
function textOf(content: ReactNode): string | undefined {
  if (typeof content === 'string' || typeof content === 'number') return String(content);
  if (content == null || typeof content === 'boolean') return '';
  if (isValidElement<{ children?: ReactNode }>(content)) {
    return content.type === Fragment ? textOf(content.props.children) : undefined;
  }
  if (!Array.isArray(content)) return undefined;

  let joined = '';
  for (const part of content) {
    const text = textOf(part);
    if (text === undefined) return undefined;
    joined += text;
  }
  return joined;
}

/**
 * Turns content that is only text, such as `<>{count} events</>`, into one string, and leaves any other as it is.
 *
 * A browser that translates the page replaces its text nodes. React then updates nodes that are gone, and crashes when
 * it removes one. An element whose only child is one string is safe, because React rewrites it as a whole.
 */
export function joinText(content: ReactNode): ReactNode {
  return textOf(content) ?? content;
}
