'use client';
import { useCallback, useState, type ReactNode } from 'react';
import { useTimeout } from '../../base/time/useTimeout.ts';

/** A message and whether it shows. Spread it on `InlineMessage`. */
export interface MessageConfig {
  /** The first line, in bold. */
  header: ReactNode;
  /** The text. */
  content: ReactNode;
  /** Draws it as an error. */
  error: boolean;
  /** Draws it as a success. */
  success: boolean;
  /** Whether it shows. The text stays after it is hidden. */
  visible: boolean;
}

type ShowMessage = (message: string | Partial<Omit<MessageConfig, 'visible'>>) => void;

const BLANK: MessageConfig = { header: '', content: '', error: false, success: false, visible: false };

/** An inline message that hides itself after some milliseconds. */
export function useMessage(
  autoHideDuration: number = 2000,
): [showMessage: ShowMessage, hideMessage: () => void, config: MessageConfig] {
  const [config, setConfig] = useState(BLANK);

  const showMessage = useCallback<ShowMessage>((message) => {
    const fields = typeof message === 'string' ? { content: message } : message;
    setConfig({ ...BLANK, ...fields, visible: true });
  }, []);

  const hideMessage = useCallback(() => {
    setConfig((current) => (current.visible ? { ...current, visible: false } : current));
  }, []);

  const shownConfig = config.visible ? config : undefined;
  useTimeout(shownConfig, autoHideDuration, () => {
    // A newer message that React has not drawn yet must not be hidden by this one's timer.
    setConfig((current) => (current === config ? { ...config, visible: false } : current));
  });

  return [showMessage, hideMessage, config];
}
