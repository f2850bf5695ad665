'use client';
import { Component, type ReactNode } from 'react';

interface AroundCommitProps {
  before: () => void;
  after: () => void;
  children: ReactNode;
}

/** Calls `before` just before React changes the DOM, which no hook can do, and `after` just after. */
export class AroundCommit extends Component<AroundCommitProps> {
  override getSnapshotBeforeUpdate(): null {
    this.props.before();
    return null;
  }

  override componentDidMount(): void {
    this.props.after();
  }

  override componentDidUpdate(): void {
    this.props.after();
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
