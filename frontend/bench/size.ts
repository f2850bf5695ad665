import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundleSize.ts';

const TOASTS = 'toast, ToastProvider, useToast';
const MOTION = 'PageTransition, AnimatedModal, AnimatedList';

/** Bytes. */
const BUDGETS: Record<string, number> = {
  [TOASTS]: 23_000,
  [MOTION]: 12_500,
  [`${TOASTS}, ${MOTION}, useToastContext, Skeleton`]: 34_000,
  Skeleton: 1200,
  Skeletonize: 2270,
  useTransientState: 500,
};
const STYLES_BUDGET = 10_000;

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

function report(name: string, size: number, budget: number, lazySize: number = 0): void {
  console.log(
    `${size > budget ? 'OVER' : 'ok  '} ${kB(size)} of ${kB(budget)}  ${name}${lazySize ? ` (lazy: ${kB(lazySize)})` : ''}`,
  );
  if (size > budget) process.exitCode = 1;
}

for (const [names, budget] of Object.entries(BUDGETS)) {
  const { size, lazySize } = await bundle(`{ ${names} }`);
  report(names, size, budget, lazySize);
}
report('styles.css', gzipSync(readFileSync('dist/styles.css'), { level: 9 }).length, STYLES_BUDGET);

for (const entry of [
  'index.js',
  'http/index.js',
  'form/index.js',
  'server/index.js',
  'routers/react-router/index.js',
  'routers/tanstack-router/index.js',
  'routers/next/index.js',
]) {
  if (!(await bundle('*', entry)).code.includes('[cuelight]')) continue;
  console.log(
    `A development warning is in the production bundle of ${entry}. Guard its call with process.env.NODE_ENV.`,
  );
  process.exitCode = 1;
}
