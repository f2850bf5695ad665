import type { ComponentType, ReactElement } from 'react';

/** A number of card skeletons, on the surface of the cards that replace them. */
export function repeat(count: number, Card: ComponentType<{ className?: string }>): ReactElement[] {
  return Array.from({ length: count }, (_, index) => <Card key={index} className="bg-cue-surface" />);
}
