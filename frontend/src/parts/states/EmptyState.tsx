'use client';
import { clsx } from 'clsx';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { lineIcon } from '../icons/Icons.tsx';
import { StateView } from './StateView.tsx';

/** Props of `EmptyState`. */
export interface EmptyStateProps {
  /** What is missing. Default "Nothing here yet". */
  title?: ReactNode;
  /** Why, or what the person can do about it. */
  description?: ReactNode;
  /** Shown above the title, and hidden from screen readers. Default: an empty tray. `null` shows none. */
  icon?: ReactNode;
  /** Makes it fit a small card or a table's cell. */
  compact?: boolean;
  /** Classes for its element. */
  className?: string;
  /** Actions, such as a button that adds the first item. */
  children?: ReactNode;
}

const TrayIcon = /* @__PURE__ */ lineIcon(
  'M2.5 11l2.2-6a1.5 1.5 0 0 1 1.4-1h7.8a1.5 1.5 0 0 1 1.4 1l2.2 6v3.5A1.5 1.5 0 0 1 16 16H4a1.5 1.5 0 0 1-1.5-1.5zH7l1 1.8h4l1-1.8h4.5',
);

/** Says that a page, a widget or a list has nothing to show. */
export function EmptyState(props: EmptyStateProps): ReactElement {
  const {
    title = 'Nothing here yet',
    description,
    icon = <TrayIcon />,
    compact,
    className,
    children,
  } = props;
  const ref = useRef<HTMLDivElement>(null);
  return (
    <StateView
      elementRef={ref}
      className={clsx('cue-empty-state', className)}
      compact={compact}
      icon={icon}
      title={title}
      description={description}
      actions={children}
    />
  );
}
