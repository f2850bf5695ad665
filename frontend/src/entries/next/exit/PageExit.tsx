'use client';
import * as React from 'react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode, type RefObject } from 'react';
import { isPreparingExit, setExitStep } from '../../../base/motion/exitStep.ts';
import { canAnimate } from '../../../base/motion/play.ts';
import { defaultTransition } from '../../../base/motion/variants.ts';
import { AroundCommit } from '../../../base/react/AroundCommit.tsx';
import { useClientLayoutEffect } from '../../../base/react/useClientLayoutEffect.ts';
import { warn } from '../../../base/report/warn.ts';
import { posesOf } from '../../../parts/page/enterPage.ts';
import type { PageFrameProps } from '../../../parts/page/PageFrame.tsx';
import { playExit } from './playExit.ts';
import { measurePage, type PagePlace } from './uncoveredArea.ts';

/** Older versions of React have no such export, and a named import of it would stop the app's build. */
const { ViewTransition }: Partial<typeof React> = React;

interface PageExitProps extends Pick<PageFrameProps, 'variant' | 'duration'> {
  frameRef: RefObject<HTMLElement | null>;
  pageKey: unknown;
  /** The frame. */
  children: ReactNode;
}

/** Plays the old page's exit on a picture of it, since Next has already put the new page in its place. */
export function PageExit({
  frameRef,
  pageKey,
  variant,
  duration = defaultTransition.duration,
  children,
}: PageExitProps): ReactElement {
  const [shownKey, setShownKey] = useState(pageKey);
  const oldPlace = useRef<PagePlace>(undefined);
  // A refresh, a server action and a change of query are transitions too, and must not play an exit.
  const hasExit = !Object.is(shownKey, pageKey) && duration > 0 && duration < Infinity && canAnimate();

  useClientLayoutEffect(() => setShownKey(pageKey), [pageKey]);

  // React starts no view transition for Back, nor in a browser that has none, and then nothing else ends the steps.
  useEffect(() => {
    endPreparation();
    return endPreparation;
  }, [pageKey]);

  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && !ViewTransition) {
      warn(
        '<PageTransition viewTransition> plays the entry alone with this React. Upgrade to Next 16 for the exit.',
      );
    }
  }, []);

  if (!ViewTransition) return <>{children}</>;

  function beforeSwap(): void {
    if (!hasExit || !frameRef.current) return;
    oldPlace.current = measurePage(frameRef.current);
    setExitStep('capturing');
  }

  function afterSwap(): void {
    if (hasExit) setExitStep('swapped');
  }

  function onCaptured({ name }: { name: string }): (() => void) | undefined {
    if (!frameRef.current || !oldPlace.current) return undefined;
    const poses = posesOf({ variant });
    return playExit(frameRef.current, { name, place: oldPlace.current, variant: poses, duration });
  }

  return (
    <AroundCommit before={beforeSwap} after={afterSwap}>
      <ViewTransition default="none" update={hasExit ? 'cue-page-exit' : 'none'} onUpdate={onCaptured}>
        {children}
      </ViewTransition>
    </AroundCommit>
  );
}

function endPreparation(): void {
  if (isPreparingExit()) setExitStep(undefined);
}
