import { warn } from '../../base/report/warn.ts';
import { followPageTheme } from '../../base/theme/followPageTheme.ts';

/** The dialog always goes in the body of the window that runs this code, which is not where every app lives. */
function warnIfOutOfPlace(origin: Element, dialog: HTMLElement): void {
  if (origin.ownerDocument !== document) {
    warn(
      'AnimatedModal is rendered in another window or frame, but opens in the main one. To open it there, run cuelight in that window.',
    );
  } else if (origin.getRootNode() instanceof ShadowRoot) {
    const isStyled = getComputedStyle(dialog).position === 'fixed';
    if (isStyled) return;
    warn(
      "AnimatedModal is rendered in a shadow root, but opens in the page's body. Load cuelight/styles.css and your content's styles in the page.",
    );
  }
}

/**
 * The portal leaves behind any theme or direction that was set below the body, so this gives them to the dialog. It
 * follows the theme until the returned function is called.
 */
export function inheritFrom(origin: Element, dialog: HTMLElement): () => void {
  const directed = origin.closest<HTMLElement>('body [dir]');
  if (directed) dialog.dir = directed.dir;
  // A transform knows only left and right, so a panel that slides sideways must be told which way the text runs.
  dialog.style.setProperty('--_forward', getComputedStyle(dialog).direction === 'rtl' ? '-1' : '1');
  if (process.env.NODE_ENV !== 'production') warnIfOutOfPlace(origin, dialog);
  return followPageTheme(dialog, origin);
}
