import { playVariant, stopVariant } from '../playVariant.ts';
import type { MotionVariant } from '../variants.ts';
import { fitVariant } from './fitVariant.ts';
import { rowAt } from './measure.ts';
import type { Row } from './rows.ts';

interface Exit {
  element: HTMLElement;
  phase: 'playing' | 'over';
}

/** Plays the exits of one list's rows. */
export interface ListExits {
  isPlaying: (key: string) => boolean;
  /** Starts the exits of rows that have begun to leave, and turns round those whose item is back. */
  follow: (list: Element | null, rows: Row[], variant: MotionVariant) => void;
  /** Counts every exit as over. */
  skipAll: () => void;
}

/** Makes the exits of one list. `onExited` asks for a render without the rows that have left. */
export function createExits(onExited: () => void): ListExits {
  const exits = new Map<string, Exit>();

  function end(exit: Exit): void {
    exit.phase = 'over';
    onExited();
  }

  function start(key: string, element: HTMLElement, variant: MotionVariant): void {
    const exit: Exit = { element, phase: 'playing' };
    exits.set(key, exit);
    playVariant(element, fitVariant(variant, element), 'exit', { onDone: () => end(exit) });
  }

  return {
    isPlaying: (key) => exits.get(key)?.phase === 'playing',

    follow(list, rows, variant) {
      const leaving = new Map<string, HTMLElement>();
      rows.forEach(({ key, isLeaving }, index) => {
        if (list && isLeaving) leaving.set(key, rowAt(list, index));
      });

      for (const [key, { element }] of exits) {
        if (leaving.get(key) === element) continue;
        exits.delete(key);
        const isBack = element.isConnected;
        if (isBack) playVariant(element, variant, 'enter');
        else stopVariant(element);
      }
      for (const [key, element] of leaving) {
        if (!exits.has(key)) start(key, element, variant);
      }
    },

    skipAll: () => exits.forEach(end),
  };
}
