'use client';
import { useContext, type ReactNode } from 'react';
import { SceneContext, useFrame, type Scene } from '../card/SceneContext.ts';
import { safeContent } from '../card/ToastBody.tsx';
import { ToastCard } from '../card/ToastCard.tsx';

interface SlotToastProps {
  slotKey: string;
}

function CurrentCard({ slotKey, scene }: SlotToastProps & { scene: Scene }): ReactNode {
  const view = useFrame(scene.frame, ({ slots }) => slots.find(({ slot }) => slot.key === slotKey));
  if (!view) return null;
  // If an option breaks the card itself, the words still show.
  const { id, type, title, description, count, createdAt, custom } = view.toast;
  return safeContent(
    <ToastCard {...view} scene={scene} />,
    <ToastCard {...view} scene={scene} toast={{ id, type, title, description, count, createdAt, custom }} />,
  );
}

/** One slot as it is in the current frame. It renders only when its own toast changes. */
export function SlotToast({ slotKey }: SlotToastProps): ReactNode {
  const scene = useContext(SceneContext);
  return scene && <CurrentCard slotKey={slotKey} scene={scene} />;
}
