import type { RefObject } from 'react';
import { playVariant, stopVariant } from '../../base/motion/playVariant.ts';
import { fade, type MotionVariant } from '../../base/motion/variants.ts';
import { PICTURE } from '../../base/picture/marks.ts';
import { takePicture, type Picture } from '../../base/picture/takePicture.ts';
import { fitVariant } from './fitVariant.ts';

/** The exit of a list's last rows, where the empty state replaces the list. It is mounted at once, and seen after them. */
export interface Emptying {
  /** Call this just before React removes the list. */
  prepare: (list: HTMLElement, rowsInView: HTMLElement[]) => void;
  /** Call this after each commit. */
  play: (variant: MotionVariant) => void;
  /** Ends the exit now. */
  end: () => void;
}

/** Makes the emptying of one list, given the element of its empty state. */
export function createEmptying(emptyRef: RefObject<HTMLElement | null>): Emptying {
  let picture: Picture | undefined;
  let rowsToPlay: HTMLElement[] = [];
  let waiting: HTMLElement | null = null;

  function end(): void {
    picture?.remove();
    picture = undefined;
    waiting?.removeAttribute('data-cue-waiting');
    waiting = null;
  }

  function showEmptyState(): void {
    const emptyState = waiting;
    end();
    if (!emptyState) return;
    stopVariant(emptyState);
    playVariant(emptyState, fade, 'enter');
  }

  return {
    prepare(list, rowsInView) {
      rowsToPlay = rowsInView.filter((row) => !row.matches(PICTURE));
      if (rowsToPlay.length > 0) picture = takePicture(list);
    },

    play(variant) {
      const rows = rowsToPlay.splice(0);
      if (!picture?.isShown()) return end();
      if (rows.length === 0) return;
      waiting = emptyRef.current;
      waiting?.setAttribute('data-cue-waiting', '');
      const played = picture;
      const onDone = (): void => {
        if (picture === played) showEmptyState();
      };
      for (const row of rows) playVariant(row, fitVariant(variant, row), 'exit', { onDone });
    },

    end,
  };
}
