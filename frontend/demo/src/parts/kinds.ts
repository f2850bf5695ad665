import { Car, Package, PawPrint, User, type LucideIcon } from 'lucide-react';
import type { EventKind } from '../../model.ts';

export const KINDS: Record<EventKind, { label: string; color: string; Icon: LucideIcon }> = {
  person: { label: 'Person', color: '#76b900', Icon: User },
  vehicle: { label: 'Vehicle', color: '#3b82f6', Icon: Car },
  animal: { label: 'Animal', color: '#f59e0b', Icon: PawPrint },
  package: { label: 'Parcel', color: '#a78bfa', Icon: Package },
};
