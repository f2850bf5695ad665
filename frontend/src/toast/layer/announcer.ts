import type { TimeoutHandle } from '../../shared/timeouts.ts';

/** Long enough for a screen reader to have queued the text. */
const LINGER_MS = 2000;

/** Speaks through two live regions that exist before anything is said. */
export interface Announcer {
  /** Says the text, unless the subject's last announcement differed only in its numbers or was of the same ongoing work. */
  say: (subject: object, label: string, text: string, urgent: boolean, ongoing?: boolean) => void;
  /** Empties the regions, so that moving them repeats nothing. */
  clear: () => void;
}

// Shared between providers, so that one taking over from another repeats nothing.
const lastSaid = /* @__PURE__ */ new WeakMap<object, string>();

/** Adds the live regions to the layer. */
export function createAnnouncer(layer: HTMLElement): Announcer {
  let timeout: TimeoutHandle | undefined;
  const pending: (() => unknown)[] = [];
  const regions = ['polite', 'assertive'].map((politeness) => {
    const region = document.createElement('div');
    region.className = 'cue:sr-only';
    region.setAttribute('aria-live', politeness);
    return layer.appendChild(region);
  });

  function clear(): void {
    clearTimeout(timeout);
    for (const region of regions) region.textContent = '';
  }

  return {
    clear,
    say(subject, label, text, urgent, ongoing) {
      const gist = label + (ongoing ? '' : text.replace(/[\d.,]+/g, '0'));
      if (!text || lastSaid.get(subject) === gist) return;
      lastSaid.set(subject, gist);
      // Toasts that appear together report newest first, and are read oldest first.
      pending.push(
        () => (regions[+urgent]!.appendChild(document.createElement('p')).textContent = `${label}: ${text}`),
      );
      queueMicrotask(() => pending.pop()!());
      clearTimeout(timeout);
      timeout = setTimeout(clear, LINGER_MS);
    },
  };
}
