import type { CurrentPose } from '../../base/motion/keyframes.ts';
import { playVariant, poseOf } from '../../base/motion/playVariant.ts';
import { preparePin, type Pin } from '../../base/picture/pin.ts';
import { takePicture, type Picture } from '../../base/picture/takePicture.ts';
import { startTimeout } from '../../base/time/timeouts.ts';
import type { ListStyle } from './createMoves.ts';
import { fitVariant } from './fitVariant.ts';
import { keepUnseen } from './keepUnseen.ts';

/**
 * A table leaves its `border-spacing` even for a row that is out of the flow, once for each run of them. This takes
 * that much from the table's margin, until the returned animation is cancelled.
 */
function cancelRowSpacing(row: Element): Animation | undefined {
  const table = row.localName === 'tr' ? row.closest('table') : null;
  if (!table || row.previousElementSibling?.hasAttribute('data-cue-pinned')) return undefined;
  const { borderCollapse, borderSpacing } = getComputedStyle(table);
  if (borderCollapse === 'collapse') return undefined;
  const marginBottom = `-${borderSpacing.split(' ').at(-1)}`;
  return table.animate({ marginBottom }, { fill: 'forwards', composite: 'add' });
}

interface Exit {
  picture: Picture;
  phase: 'prepared' | 'playing' | 'over';
  pin?: Pin;
  /** Keeps a table from growing by the pinned row's spacing. */
  spacing?: Animation;
}

/** The pictures of one list's removed rows. Each holds its row's place until its exit ends, unless it is pinned. */
export interface ListExits {
  /** Call this just before React removes a row. */
  add: (key: string, row: HTMLElement) => void;
  /** Call this just before a commit after which no picture may take up room. */
  pinAll: () => void;
  /** Call this just after the commit, before the rows are measured. */
  place: () => void;
  /** Starts the exits that were added. */
  play: (style: ListStyle) => void;
  /** Ends the exit of a row that is coming back, if it has one, and gives the pose that it had reached. */
  cutShort: (key: string) => CurrentPose | undefined;
  endAll: () => void;
}

/** Makes the exits of one list. `closeGap` has the pictures taken away, and moves the other rows up. */
export function createExits(closeGap: (removePictures: () => void, style: ListStyle) => void): ListExits {
  const exits = new Map<string, Exit>();
  let toPin: Exit[] = [];

  const isOver = ({ phase }: Exit): boolean => phase === 'over';

  function removeWhere(isDue: (exit: Exit) => boolean): void {
    for (const [key, exit] of exits) {
      if (!isDue(exit)) continue;
      exits.delete(key);
      exit.picture.remove();
      exit.spacing?.cancel();
    }
  }

  function onPlayed(exit: Exit, style: ListStyle): void {
    exit.phase = 'over';
    // Rows that were removed together end together, and the list is measured once for all of them.
    startTimeout(() => {
      if ([...exits.values()].some(isOver)) closeGap(() => removeWhere(isOver), style);
    });
  }

  return {
    add(key, row) {
      const picture = takePicture(row);
      if (picture) exits.set(key, { picture, phase: 'prepared' });
      else keepUnseen(row);
    },

    pinAll() {
      toPin = [...exits.values()].filter(({ pin }) => !pin);
      for (const exit of toPin) exit.pin = preparePin(exit.picture.element);
    },

    place() {
      removeWhere(({ picture }) => !picture.isShown());
      const pinned = toPin.splice(0).filter(({ picture }) => picture.isShown());
      for (const { pin } of pinned) pin?.lift();
      for (const exit of pinned) {
        exit.pin?.align();
        exit.spacing = cancelRowSpacing(exit.picture.element);
      }
    },

    play(style) {
      for (const exit of exits.values()) {
        if (exit.phase !== 'prepared') continue;
        exit.phase = 'playing';
        const { element } = exit.picture;
        playVariant(element, fitVariant(style.variant, element), 'exit', {
          onDone: () => onPlayed(exit, style),
        });
      }
    },

    cutShort(key) {
      const exit = exits.get(key);
      if (!exit) return undefined;
      const pose = poseOf(exit.picture.element);
      removeWhere((each) => each === exit);
      return pose;
    },

    endAll: () => removeWhere(() => true),
  };
}
