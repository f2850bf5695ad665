import type { RefObject } from 'react';
import { ancestorsOf } from '../../base/dom/ancestors.ts';
import { playVariant } from '../../base/motion/playVariant.ts';
import { insertAheadOf } from '../../base/picture/keepInPlace.ts';
import { preparePin, type Pin } from '../../base/picture/pin.ts';
import { takePicture, type Picture } from '../../base/picture/takePicture.ts';
import { posesOf, type PageStyle } from './enterPage.ts';
import { keepStyleSheets, type KeptSheets } from './keepStyleSheets.ts';

/** Plays the exits of one `PageTransition`'s pages, each on a picture that lies over the next page. */
export interface PageExit {
  /** Call this just before the commit that replaces the page. */
  prepare: (style: PageStyle) => void;
  /** Call this once the new page has been scrolled. It is there and usable, but unseen until `enter` is called. */
  afterExit: (frame: HTMLElement, enter: () => void) => void;
  /** Ends the exit now. */
  end: () => void;
}

interface Exit {
  picture: Picture;
  pin: Pin;
  style: PageStyle;
  /** Whether the page had been scrolled up out of the window. */
  wasScrolled: boolean;
  sheets: KeptSheets;
  /** Set once the exit is playing. */
  showNextPage?: () => void;
}

/** Where the layout's parts above a page end, in the window. A sidebar beside it does not count. */
function bottomOfWhatIsAbove(frame: Element): number {
  const { top } = frame.getBoundingClientRect();
  let lowest = 0;
  for (const box of ancestorsOf(frame)) {
    for (let part = box.previousElementSibling; part; part = part.previousElementSibling) {
      const { bottom, height } = part.getBoundingClientRect();
      if (height > 0 && bottom <= top) lowest = Math.max(lowest, bottom);
    }
  }
  return lowest;
}

/** Makes the exits of the pages in one frame. */
export function createPageExit(frameRef: RefObject<HTMLElement | null>): PageExit {
  let exit: Exit | undefined;

  function end(): void {
    const ended = exit;
    exit = undefined;
    ended?.picture.remove();
    ended?.sheets.release();
    ended?.showNextPage?.();
  }

  function begin(frame: HTMLElement, style: PageStyle): Exit | undefined {
    const picture = takePicture(frame, () => pin.lift());
    if (!picture) return undefined;
    const pin = preparePin(frame);
    const wasScrolled = frame.getBoundingClientRect().top < 0;
    return { picture, pin, style, wasScrolled, sheets: keepStyleSheets(frame.ownerDocument) };
  }

  return {
    prepare(style) {
      // A page that is replaced while it waits, as by a redirect, was never seen. The exit in hand goes on.
      if (!exit && frameRef.current && style.duration !== 0) exit = begin(frameRef.current, style);
      if (exit) insertAheadOf(exit.picture.element);
    },

    afterExit(frame, enter) {
      if (!exit?.picture.isShown()) {
        end();
        enter();
        return;
      }

      const { picture, pin, style, wasScrolled, sheets, showNextPage } = exit;
      frame.setAttribute('data-cue-waiting', '');
      exit.showNextPage = () => {
        frame.removeAttribute('data-cue-waiting');
        enter();
      };
      if (showNextPage) return;
      sheets.update();
      // A header that had scrolled away is back above the new page, and the old one must not be drawn over it.
      pin.align(wasScrolled ? bottomOfWhatIsAbove(frame) : undefined);
      playVariant(picture.element, posesOf(style), 'exit', { duration: style.duration, onDone: end });
    },

    end,
  };
}
