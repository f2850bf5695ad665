'use client';
import { useEffect, useRef, type ReactElement, type ReactNode, type RefObject } from 'react';
import { canAnimate } from '../motion/play.ts';
import { AroundCommit } from '../react/AroundCommit.tsx';
import { isPlainMarkup, keepPlainMarkup } from './plainMarkup.ts';
import type { Picture, takePicture } from './takePicture.ts';

interface LeavesPictureProps {
  /** Whether the children may have to leave before their box does. */
  mayLeave: boolean;
  /** Unmounts the children, for good. */
  hasLeft: boolean;
  /** Gets the element around the children, which is inert by then and plays an exit of its own. */
  boxRef: RefObject<HTMLElement | null>;
  children: ReactNode;
}

/** Few boxes ever hold more than plain markup, so the code for their pictures loads when the first one does. */
let takeFullPicture: typeof takePicture | undefined;

async function loadFullPictures(): Promise<void> {
  try {
    takeFullPicture = (await import('./takePicture.ts')).takePicture;
  } catch {
    // All that is lost is an exit.
  }
}

const holdsPlainMarkup = (box: HTMLElement): boolean => [...box.childNodes].every(isPlainMarkup);

/** Content that leaves a picture of itself in its box, for as long as that box is there. */
export function LeavesPicture({ mayLeave, hasLeft, boxRef, children }: LeavesPictureProps): ReactElement {
  const pictures = useRef<(Picture | undefined)[]>(undefined);

  useEffect(() => {
    const box = boxRef.current;
    if (mayLeave && !takeFullPicture && box && canAnimate() && !holdsPlainMarkup(box))
      void loadFullPictures();
  });

  function beforeCommit(): void {
    const box = boxRef.current;
    if (!hasLeft || pictures.current || !box) return;
    pictures.current = [];
    if (!canAnimate(box.ownerDocument)) return;
    // An empty box is no picture of anything.
    if (!takeFullPicture && !holdsPlainMarkup(box)) box.style.visibility = 'hidden';

    for (const node of box.childNodes) {
      if (isPlainMarkup(node)) keepPlainMarkup(node);
      else pictures.current.push(takeFullPicture?.(node as HTMLElement));
    }
  }

  function removePictures(): void {
    for (const picture of pictures.current ?? []) picture?.remove();
  }

  return (
    <AroundCommit before={beforeCommit} onHide={removePictures}>
      {!hasLeft && children}
    </AroundCommit>
  );
}
