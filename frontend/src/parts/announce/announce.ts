import { warn } from '../../base/report/warn.ts';
import { speak } from './speak.ts';

/** Options of `announce`. */
export interface AnnounceOptions {
  /** `'high'` interrupts what a screen reader is saying. Default `'low'`. */
  priority?: 'low' | 'high';
}

function warnOfBadOptions(options: unknown): void {
  if (options == null) return;
  const { priority = 'low' } = options as AnnounceOptions;
  if (typeof options === 'object' && (priority === 'low' || priority === 'high')) return;
  warn("announce was given these options. Pass { priority: 'low' } or { priority: 'high' }:", options);
}

/** Speaks to a screen reader and shows nothing. It needs no provider, is heard over any modal, and does nothing on a server. */
export function announce(text: string, options?: AnnounceOptions): void {
  const isText = typeof text === 'string' || typeof text === 'number';
  if (process.env.NODE_ENV !== 'production') {
    if (!isText) warn('announce was given this, which it cannot speak. Pass a string:', text);
    warnOfBadOptions(options);
  }
  if (!isText || String(text).trim() === '' || !globalThis.document?.body) return;
  speak({ text: String(text), isUrgent: options?.priority === 'high' });
}
