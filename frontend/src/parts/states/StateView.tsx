'use client';
import { clsx } from 'clsx';
import type { ReactElement, ReactNode, RefObject } from 'react';
import { ContentBox } from '../../base/react/ContentBox.tsx';
import { useStylesCheck } from '../../base/styles/warnIfUnstyled.ts';

interface StateViewProps {
  elementRef: RefObject<HTMLDivElement | null>;
  role?: 'alert';
  className: string;
  compact: boolean | undefined;
  icon: ReactNode;
  title: ReactNode;
  description: ReactNode;
  /** A note for developers. */
  detail?: string;
  actions: ReactNode;
}

/** The layout that an error and an empty state share: an icon, a title, a description and actions. */
export function StateView(props: StateViewProps): ReactElement {
  const { elementRef, role, className, compact, icon, title, description, detail, actions } = props;
  useStylesCheck(elementRef);
  return (
    <div
      ref={elementRef}
      role={role}
      className={clsx('cue-state', className)}
      data-compact={compact ? '' : undefined}
    >
      {icon && (
        <div aria-hidden className="cue-state-icon">
          {icon}
        </div>
      )}
      <div className="cue-state-words">
        {title && <ContentBox className="cue-state-title">{title}</ContentBox>}
        {description && <ContentBox className="cue-state-description">{description}</ContentBox>}
        {detail && <code className="cue-state-detail">{detail}</code>}
      </div>
      {actions && <div className="cue-state-actions">{actions}</div>}
    </div>
  );
}
