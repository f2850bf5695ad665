'use client';
import { useContext, type ReactNode } from 'react';
import { ToastCard } from './ToastCard.tsx';
import { ViewContext } from './ViewContext.ts';

/** What sonner renders for one of our toasts: that slot as it is in the current frame. */
export function StackedToast({ slotKey }: { slotKey: string }): ReactNode {
  const [scene, slots] = useContext(ViewContext) ?? [];
  const view = slots?.find(({ slot }) => slot.key === slotKey);
  return view && <ToastCard {...view} scene={scene!} />;
}
