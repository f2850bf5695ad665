import { createBatchWriter, type Line } from '../../announce/createBatchWriter.ts';
import { createLiveRegions } from '../../announce/liveRegions.ts';
import { createGroupPacer } from './groupPacer.ts';

/** What to say about one toast. */
export interface Announcement {
  /** The toast's type in words, such as "Error". */
  label: string;
  text: string;
  /** How to reach its buttons. */
  hint?: string;
  /** Interrupts what a screen reader is saying. */
  isUrgent: boolean;
  /** The toast follows some work that is under way, so a change of its text is not news. */
  isOngoing?: boolean;
  /** When the toast came, on any scale. Toasts that appear together are read in this order. */
  order?: number;
  /** The toast's group, and a number that differs for each toast that the group shows. */
  group?: { name: string; revision: number };
}

/** Speaks through two live regions that exist before anything is said. */
export interface Announcer {
  /** Announces a toast, unless nothing but its numbers has changed since it was last announced. */
  say: (subject: object, announcement: Announcement) => void;
  /** Empties the regions, so that moving them repeats nothing. */
  clear: () => void;
  /** Also drops what groups have yet to say. */
  stop: () => void;
}

// Shared between providers, so that one taking over from another repeats nothing.
const lastSaid = /* @__PURE__ */ new WeakMap<object, string>();

/** What has to change for a toast to be announced again. */
function gistOf({ label, text, isOngoing, group }: Announcement): string {
  if (isOngoing) return label;
  return [label, text.replace(/[\d.,]+/g, '0'), group?.revision].join(':');
}

const toLine = ({ label, text, isUrgent }: Announcement): Line => ({ text: `${label}: ${text}`, isUrgent });

/** Adds the live regions to the layer. */
export function createAnnouncer(layer: HTMLElement): Announcer {
  const regions = createLiveRegions(layer);
  const writeBatch = createBatchWriter(regions);
  const pacer = createGroupPacer(addToBatch);
  let batch: Announcement[] = [];

  function speakBatch(): void {
    const lines = batch.sort((a, b) => (a.order ?? 0) - (b.order ?? 0)).map(toLine);
    const hint = batch.find((announcement) => announcement.hint)?.hint;
    writeBatch(hint ? [...lines, { text: hint, isUrgent: false }] : lines);
    batch = [];
  }

  // The cards of one render report in the order of the page, which is not the order in which they came.
  function addToBatch(announcement: Announcement): void {
    if (batch.length === 0) queueMicrotask(speakBatch);
    batch.push(announcement);
  }

  function say(subject: object, announcement: Announcement): void {
    const gist = gistOf(announcement);
    if (!announcement.text || lastSaid.get(subject) === gist) return;
    lastSaid.set(subject, gist);
    if (announcement.group) pacer.offer(announcement.group.name, announcement);
    else addToBatch(announcement);
  }

  function stop(): void {
    pacer.stop();
    regions.clear();
  }

  return { say, clear: regions.clear, stop };
}
