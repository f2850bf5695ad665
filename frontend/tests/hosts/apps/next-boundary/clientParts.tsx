'use client';
import { AsyncBoundary } from 'cuelight';
import { useRouter } from 'next/navigation';
import { lazy, useEffect, useState } from 'react';

export function MarkHydrated() {
  useEffect(() => {
    window.app = {};
  }, []);
  return null;
}

/** A boundary around server components, whose retry asks the server again. */
export function ServerBoundary(props) {
  const router = useRouter();
  return <AsyncBoundary {...props} onRetry={() => router.refresh()} />;
}

const Chart = lazy(() => import('./Chart'));

export function ChartOnDemand() {
  const [isShown, setShown] = useState(false);
  return isShown ? <Chart /> : <button onClick={() => setShown(true)}>Show the chart</button>;
}
