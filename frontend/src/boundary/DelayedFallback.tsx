import type { ReactNode } from 'react';
import { joinText } from '../shared/joinText.ts';

interface DelayedFallbackProps {
  delay: number | undefined;
  children: ReactNode;
}

/** Holds a fallback's room unseen for a time. React never hydrates a fallback that it streams, so the stylesheet does the timing. */
export function DelayedFallback({ delay, children }: DelayedFallbackProps): ReactNode {
  // With nothing to hide there is no element, so a fallback can be a table's rows.
  if (!children || delay === 0) return children;
  const style = Number.isFinite(delay) ? { animationDelay: `${delay}ms` } : undefined;
  return (
    <div aria-busy className="cue-delayed-fallback" style={style}>
      {joinText(children)}
    </div>
  );
}
