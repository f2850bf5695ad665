import { warn } from '../../base/report/warn.ts';

/** Random, because another copy of cuelight on the page would count from the same start. */
const createId = (): string => `cue-heading-${Math.random().toString(36).slice(2)}`;

/** Names a dialog after its first heading, following the content as it loads, until the returned function is called. */
export function nameFromHeading(dialog: HTMLElement, panel: HTMLElement): () => void {
  let id: string | undefined;

  function forget(): void {
    // React may have set a name of the host's in the meantime.
    if (dialog.getAttribute('aria-labelledby') === id) dialog.removeAttribute('aria-labelledby');
  }

  function name(): void {
    const heading = panel.querySelector('h1,h2,h3,h4,h5,h6,[role=heading]');
    if (!heading) {
      forget();
      return;
    }
    heading.id ||= createId();
    id = heading.id;
    dialog.setAttribute('aria-labelledby', id);
  }

  name();
  if (process.env.NODE_ENV !== 'production' && !id) {
    warn('AnimatedModal has no name. Put a heading in it, or pass aria-label or aria-labelledby.');
  }
  const observer = new MutationObserver(name);
  observer.observe(panel, { subtree: true, childList: true });
  return () => {
    observer.disconnect();
    forget();
  };
}
