import type { ComponentType } from 'react';
import { isOnScreen, nextFrame, pause, render, type Work } from './harness.ts';

type LiveEnd = 'start' | 'end';

export interface FeedProps {
  items: number[];
  live: LiveEnd;
}

declare global {
  interface Window {
    /** The most that a row which was being read has moved, in pixels. */
    largestMove: number;
  }
}

const CAP = 500;
const PER_SECOND = 20;
const ARRIVALS = PER_SECOND * Number(new URLSearchParams(location.search).get('seconds') ?? 30);
/** A row is dropped 25 s after it arrives, so the reader goes on to newer rows before that. */
const ARRIVALS_PER_READING = 200;
const READING_DISTANCE_PX = 2000;

function worksFor(List: ComponentType<FeedProps>, live: LiveEnd): Record<string, Work> {
  let newest = CAP;
  const box = (): HTMLElement => document.getElementById('box')!;
  const seesNewest = (): boolean => isOnScreen(new RegExp(`^Event ${newest}$`));

  function draw(): void {
    const items = Array.from({ length: CAP }, (_, index) => newest - index);
    render(
      <div id="box" style={{ height: 720, overflow: 'auto' }}>
        <List live={live} items={live === 'start' ? items : items.reverse()} />
      </div>,
    );
  }

  function arrive(count: number): void {
    newest += count;
    draw();
  }

  function scrollAway(): void {
    const { scrollHeight, clientHeight } = box();
    box().scrollTop =
      live === 'start' ? READING_DISTANCE_PX : scrollHeight - clientHeight - READING_DISTANCE_PX;
  }

  /** Keeps to the clock, so that a slow list gets no more time between arrivals. */
  async function stream(beforeEach?: (index: number) => void): Promise<void> {
    const start = performance.now();
    for (let index = 0; index < ARRIVALS; index++) {
      await pause(start + (index * 1000) / PER_SECOND - performance.now());
      beforeEach?.(index);
      arrive(1);
    }
  }

  const read = (onNewRows?: () => void): Promise<void> =>
    stream((index) => {
      if (index % ARRIVALS_PER_READING > 0) return;
      scrollAway();
      onNewRows?.();
    });

  async function watchReadRow(overflowAnchor: string): Promise<void> {
    let watched: { row: Element; top: number } | undefined;
    let isOver = false;
    box().style.overflowAnchor = overflowAnchor;
    window.largestMove = 0;
    void read(() => {
      const row = document.elementFromPoint(60, 360)!.closest('li')!;
      watched = { row, top: row.getBoundingClientRect().top };
    }).then(() => (isOver = true));
    while (!isOver) {
      await nextFrame();
      const move = watched ? Math.abs(watched.row.getBoundingClientRect().top - watched.top) : 0;
      window.largestMove = Math.max(window.largestMove, move);
    }
  }

  /** The reader leaves the live end and comes back in turn, and the count is drawn and removed each time. */
  async function flood(count: number): Promise<void> {
    draw();
    for (let done = 0; done < count; done += 500) {
      scrollAway();
      for (let commit = 0; commit < 50; commit++) {
        if (commit === 25) document.querySelector('button')!.click();
        arrive(10);
        if (commit % 5 === 0) await nextFrame();
      }
    }
  }

  const isAway = (): boolean => !seesNewest() && isOnScreen(/^Event/);
  const reading = (run: Work['run']): Work => ({ prepare: draw, run, isShown: isAway });
  return {
    [`at the ${live}, followed`]: { prepare: draw, run: () => stream(), isShown: seesNewest },
    [`at the ${live}, scrolled away`]: reading(() => read()),
    [`at the ${live}, watched`]: reading(() => watchReadRow('auto')),
    [`at the ${live}, watched with no scroll anchoring`]: reading(() => watchReadRow('none')),
    ...(live === 'start' && {
      'warm-up': { run: () => flood(2000), isShown: seesNewest },
      cycles: { run: () => flood(50_000), isShown: seesNewest },
    }),
  };
}

/** Gives the page the same work for every live list. */
export function offerFeedWorks(List: ComponentType<FeedProps>): void {
  document.head.appendChild(document.createElement('style')).textContent =
    'ul { margin: 0; padding: 0; list-style: none }';
  window.works = { ...worksFor(List, 'start'), ...worksFor(List, 'end') };
}
