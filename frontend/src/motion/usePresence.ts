'use client';
import { useState } from 'react';

/** Whether to render something that has an exit to play, and the function to call when its animation ends. */
export function usePresence(shown: boolean): [present: boolean, onDone: () => void] {
  const [lingering, setLingering] = useState(shown);
  if (shown && !lingering) setLingering(true);
  return [shown || lingering, () => setLingering(shown)];
}
