'use client';
import { Component, type ReactNode } from 'react';

interface AroundCommitProps {
  /** Runs just before React changes the DOM, which no hook can do. */
  before: () => void;
  /** Runs just after, and when the children mount or a hidden tree is shown again. */
  after?: () => void;
  /** Runs just before the children are removed, or hidden by an `Activity` or a `Suspense` boundary. */
  onHide?: () => void;
  children: ReactNode;
}

/** Lets a part compare the DOM from before an update with the DOM after it. */
export class AroundCommit extends Component<AroundCommitProps> {
  override getSnapshotBeforeUpdate(): null {
    this.props.before();
    return null;
  }

  override componentDidMount(): void {
    this.props.after?.();
  }

  override componentDidUpdate(): void {
    this.props.after?.();
  }

  override componentWillUnmount(): void {
    this.props.onHide?.();
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
