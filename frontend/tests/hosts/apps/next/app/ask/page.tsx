'use client';
import { useUnsavedChangesGuard } from 'cuelight/next';
import { Forms } from '../../parts';

export default function Ask() {
  return <Forms useGuard={useUnsavedChangesGuard} asks />;
}
