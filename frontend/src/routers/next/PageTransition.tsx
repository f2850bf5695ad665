'use client';
import { usePathname } from 'next/navigation.js';
import { useRef, type ReactElement } from 'react';
import { PageFrame, type PageFrameProps } from '../../motion/page/PageFrame.tsx';

/** Plays each page's entry. Next has no supported way to hold a leaving page, and does the scrolling itself. */
export function PageTransition(props: PageFrameProps): ReactElement {
  const pathname = usePathname();
  const frameRef = useRef<HTMLDivElement>(null);
  return <PageFrame {...props} frameRef={frameRef} transitionKey={props.transitionKey ?? pathname} />;
}
