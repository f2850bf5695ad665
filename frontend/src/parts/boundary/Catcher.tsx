'use client';
import { Component, type ErrorInfo, type ReactNode } from 'react';
import { isRouterSignal } from './isRouterSignal.ts';

interface CatcherProps {
  /** Runs once, for the first error. `tookFocus` says whether focus was in the children that went. */
  onCatch?: (error: unknown, info: ErrorInfo, tookFocus: boolean) => void;
  /** Runs once the children have mounted without an error. */
  onMount?: () => void;
  fallback?: ReactNode;
  children: ReactNode;
}

interface CatcherState {
  hasFailed: boolean;
}

/** An error boundary that lets a router's signals through. It fails for good, so give it a new key to try again. */
export class Catcher extends Component<CatcherProps, CatcherState> {
  override state: CatcherState = { hasFailed: false };
  private hasReported = false;
  private focusedBefore: Element | null = null;

  static getDerivedStateFromError(error: unknown): CatcherState {
    if (isRouterSignal(error)) throw error;
    return { hasFailed: true };
  }

  override componentDidMount(): void {
    if (!this.state.hasFailed) this.props.onMount?.();
  }

  override getSnapshotBeforeUpdate(): Element | null {
    return this.state.hasFailed ? document.activeElement : null;
  }

  override componentDidUpdate(_props: CatcherProps, _state: CatcherState, focused: Element | null): void {
    this.focusedBefore = focused;
  }

  override componentDidCatch(error: unknown, info: ErrorInfo): void {
    // Several children can throw in one render.
    if (this.hasReported) return;
    this.hasReported = true;
    this.props.onCatch?.(error, info, this.focusedBefore?.isConnected === false);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}
