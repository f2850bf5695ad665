'use client';
import { useRef, type ReactElement, type ReactNode, type RefObject } from 'react';
import { AroundCommit } from '../../shared/AroundCommit.tsx';
import { canAnimate } from '../play.ts';
import { keepInPlace } from './keepInPlace.ts';
import { takePicture, type Picture } from './takePicture.ts';

interface LeavesPictureProps {
  /** Unmounts the children, for good. */
  hasLeft: boolean;
  /** Gets the element around the children, which plays an exit of its own. */
  boxRef: RefObject<HTMLElement | null>;
  children: ReactNode;
}

/** Content that leaves a picture of itself in its box, for as long as that box is there. */
export function LeavesPicture({ hasLeft, boxRef, children }: LeavesPictureProps): ReactElement {
  const pictures = useRef<Picture[]>(undefined);

  function beforeCommit(): void {
    const box = boxRef.current;
    if (!hasLeft || pictures.current || !box) return;
    pictures.current = [...box.children].flatMap((child) => takePicture(child as HTMLElement) ?? []);
    for (const node of box.childNodes) {
      if (node.nodeType === Node.TEXT_NODE) keepInPlace(node, () => canAnimate(box.ownerDocument));
    }
  }

  function removePictures(): void {
    for (const picture of pictures.current ?? []) picture.remove();
  }

  return (
    <AroundCommit before={beforeCommit} onHide={removePictures}>
      {!hasLeft && children}
    </AroundCommit>
  );
}
