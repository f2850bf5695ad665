'use client';
import { Component, Suspense, type ReactNode } from 'react';
import { warn } from '../report/warn.ts';

interface SafeContentProps {
  children: ReactNode | (() => ReactNode);
  fallback?: ReactNode;
}

interface SafeContentState {
  failed?: boolean;
  children?: SafeContentProps['children'];
}

const Content = ({ children }: SafeContentProps): ReactNode =>
  typeof children === 'function' ? children() : children;

/** Renders the host's content so that neither throwing nor suspending reaches the host app. */
export class SafeContent extends Component<SafeContentProps, SafeContentState> {
  override state: SafeContentState = {};

  /** New content gets a new chance. */
  static getDerivedStateFromProps(
    { children }: SafeContentProps,
    state: SafeContentState,
  ): SafeContentState | null {
    return Object.is(children, state.children) ? null : { children, failed: false };
  }

  static getDerivedStateFromError(error: unknown): SafeContentState {
    if (process.env.NODE_ENV !== 'production') {
      warn('Content threw while rendering, so a fallback is shown. Fix this error in the content:', error);
    }
    return { failed: true };
  }

  override render(): ReactNode {
    if (this.state.failed) return this.props.fallback;
    return (
      <Suspense>
        <Content>{this.props.children}</Content>
      </Suspense>
    );
  }
}
