'use client';
import { useContext, type ReactNode } from 'react';
import { SafeContent } from '../../../base/react/SafeContent.tsx';
import { ToastCard } from '../card/ToastCard.tsx';
import { useSnapshot } from '../provider/useSnapshot.ts';
import { ViewportContext, type ViewportContextValue } from '../provider/ViewportContext.ts';
import type { Toast } from '../types.ts';

interface SlotCardProps {
  slotKey: string;
}

/** A toast's words, without any option that could have broken its card. */
function withoutOptions({ id, type, title, description, count, createdAt, custom }: Toast): Toast {
  return { id, type, title, description, count, createdAt, custom };
}

function CurrentCard({ slotKey, viewport }: SlotCardProps & { viewport: ViewportContextValue }): ReactNode {
  const current = useSnapshot(viewport.snapshot, ({ slots }) =>
    slots.find(({ slot }) => slot.key === slotKey),
  );
  if (!current) return null;
  const plainCard = <ToastCard {...current} toast={withoutOptions(current.toast)} viewport={viewport} />;
  return (
    <SafeContent fallback={plainCard}>
      <ToastCard {...current} viewport={viewport} />
    </SafeContent>
  );
}

/** The card of one slot, as the current snapshot has it. It renders only when its own toast changes. */
export function SlotCard({ slotKey }: SlotCardProps): ReactNode {
  const viewport = useContext(ViewportContext);
  return viewport && <CurrentCard slotKey={slotKey} viewport={viewport} />;
}
