import type { ReactNode } from 'react';
import { isElement } from '../store/content.ts';
import type { ToastUpdate } from '../types.ts';

/** A title with options. sonner calls the title `message`. */
type MessageWithOptions = ToastUpdate & { message?: ReactNode };

/** A title, or a title (`message`, in sonner) with options. Nothing, or an empty title, closes the toast. */
export type PromiseToastContent = ReactNode | (ToastUpdate & { message?: ReactNode }) | void;

const hasOptions = (content: unknown): content is MessageWithOptions =>
  content?.constructor === Object && !isElement(content);

const isEmpty = (text: unknown): boolean =>
  text == null || text === false || (typeof text === 'string' && text.trim() === '');

/** One of the messages of `toast.promise` as a title with options, or undefined if it has nothing to say. */
export function readMessage(content: unknown): ToastUpdate | undefined {
  if (!hasOptions(content)) return isEmpty(content) ? undefined : { title: content };

  const { message, ...options } = content;
  // An object with neither key is a caught value, such as `{ error: 'Refused' }`. The store finds the words in it.
  if (!('title' in content) && !('message' in content)) return { ...options, title: content };
  const title = options.title ?? message ?? '';
  return isEmpty(title) && isEmpty(options.description) ? undefined : { ...options, title };
}
