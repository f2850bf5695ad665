'use client';
import { useRef, type ReactElement, type ReactNode, type RefObject } from 'react';
import type { CurrentPose, PlayableVariant } from '../motion/keyframes.ts';
import { playVariant, poseOf } from '../motion/playVariant.ts';
import { AroundCommit } from '../react/AroundCommit.tsx';
import { useIsHydrating } from '../react/useIsHydrating.ts';
import { takePicture, type Picture } from './takePicture.ts';

interface PresenceProps {
  shown: boolean;
  /** Gets the one element that the children render. */
  elementRef: RefObject<HTMLElement | null>;
  variant: PlayableVariant;
  /** Default true. */
  hasExit?: boolean;
  /** Runs when the element is off the screen. */
  onExited?: () => void;
  children: ReactNode;
}

/** Mounts its children exactly while `shown`. Their element plays an entry, and its picture an exit. */
export function Presence(props: PresenceProps): ReactElement {
  const { shown, elementRef, variant, hasExit = true, onExited, children } = props;
  const isHydrating = useIsHydrating();
  const wasShown = useRef(false);
  const picture = useRef<Picture>(undefined);
  /** Where an exit had got to when the next entry cut it short. */
  const turnedAt = useRef<CurrentPose>(undefined);

  function removePicture(): void {
    picture.current?.remove();
    picture.current = undefined;
  }

  function endExit(): void {
    removePicture();
    onExited?.();
  }

  function beforeCommit(): void {
    if (shown === wasShown.current) return;
    turnedAt.current = picture.current && poseOf(picture.current.element);
    removePicture();
    if (!shown && hasExit && elementRef.current) picture.current = takePicture(elementRef.current);
  }

  function afterCommit(): void {
    if (shown === wasShown.current) return;
    wasShown.current = shown;
    if (shown) {
      // What came as server HTML is already on screen.
      if (elementRef.current && !isHydrating)
        playVariant(elementRef.current, variant, 'enter', { from: turnedAt.current });
    } else if (picture.current?.isShown()) {
      playVariant(picture.current.element, variant, 'exit', { onDone: endExit });
    } else {
      endExit();
    }
  }

  return (
    <AroundCommit before={beforeCommit} after={afterCommit} onHide={removePicture}>
      {shown && children}
    </AroundCommit>
  );
}
