import type { TimeoutHandle } from '../../shared/timeouts.ts';

/** Long enough for a screen reader to have queued the text. */
const LINGER_MS = 2000;

/** What to say about one toast. */
export interface Announcement {
  /** The toast's type in words, such as "Error". */
  label: string;
  text: string;
  /** Interrupts what a screen reader is saying. */
  isUrgent: boolean;
  /** The toast follows some work that is under way, so a change of its text is not news. */
  isOngoing?: boolean;
  /** When the toast came, on any scale. Toasts that appear together are read in this order. */
  order?: number;
}

/** Speaks through two live regions that exist before anything is said. */
export interface Announcer {
  /** Announces a toast, unless nothing but its numbers has changed since it was last announced. */
  say: (subject: object, announcement: Announcement) => void;
  /** Empties the regions, so that moving them repeats nothing. */
  clear: () => void;
}

// Shared between providers, so that one taking over from another repeats nothing.
const lastSaid = /* @__PURE__ */ new WeakMap<object, string>();

/** What has to change for a toast to be announced again. */
const gistOf = ({ label, text, isOngoing }: Announcement): string =>
  isOngoing ? label : `${label}: ${text.replace(/[\d.,]+/g, '0')}`;

function addRegion(layer: HTMLElement, politeness: 'polite' | 'assertive'): HTMLElement {
  const region = document.createElement('div');
  region.className = 'cue:sr-only';
  region.setAttribute('aria-live', politeness);
  return layer.appendChild(region);
}

/** Adds the live regions to the layer. */
export function createAnnouncer(layer: HTMLElement): Announcer {
  const polite = addRegion(layer, 'polite');
  const assertive = addRegion(layer, 'assertive');
  let batch: Announcement[] = [];
  let clearing: TimeoutHandle | undefined;

  function clear(): void {
    clearTimeout(clearing);
    polite.replaceChildren();
    assertive.replaceChildren();
  }

  function speakBatch(): void {
    batch.sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
    for (const { label, text, isUrgent } of batch) {
      const line = document.createElement('p');
      line.textContent = `${label}: ${text}`;
      (isUrgent ? assertive : polite).append(line);
    }
    batch = [];
  }

  function say(subject: object, announcement: Announcement): void {
    const gist = gistOf(announcement);
    if (!announcement.text || lastSaid.get(subject) === gist) return;
    lastSaid.set(subject, gist);

    // The cards of one render report in the order of the page, which is not the order in which they came.
    if (batch.length === 0) queueMicrotask(speakBatch);
    batch.push(announcement);
    clearTimeout(clearing);
    clearing = setTimeout(clear, LINGER_MS);
  }

  return { say, clear };
}
