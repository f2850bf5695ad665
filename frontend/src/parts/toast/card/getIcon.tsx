import type { ReactNode } from 'react';
import { Icons } from '../../icons/Icons.tsx';
import type { ToastType } from '../types.ts';

/** What `getIcon` chooses from. */
export interface GetIconOptions {
  /** The toast's type. */
  type?: ToastType;
  /** Chooses the spinner whatever the type. */
  isLoading?: boolean;
  /** An icon of your own, which wins; `false` or `null` gives none. */
  icon?: ReactNode;
}

/** The icon that a toast would show, or null. */
export function getIcon({ type, isLoading, icon }: GetIconOptions): ReactNode {
  const hasOwnIcon = icon !== undefined && icon !== true;
  if (hasOwnIcon) return icon || null;
  if (isLoading || type === 'loading') return <Icons.spinner />;
  const Icon = type && type !== 'default' ? Icons[type] : undefined;
  return Icon ? <Icon /> : null;
}
