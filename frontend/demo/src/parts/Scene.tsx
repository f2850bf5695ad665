import { useId, type ReactElement } from 'react';
import type { EventKind } from '../../model.ts';
import { KINDS } from './kinds.ts';

const PALETTES = [
  ['#27406b', '#f0a878', '#39445e', '#1b2233'],
  ['#4f8fc9', '#d4e8f2', '#5c8577', '#2b4640'],
  ['#2e6f73', '#cfe6b8', '#47795a', '#1e3d2f'],
  ['#141a33', '#55598f', '#2a2f55', '#12152a'],
  ['#3a3f47', '#8b929c', '#4c525b', '#25282d'],
  ['#5b3a72', '#f5a08a', '#5d3f63', '#2a1d36'],
] as const;

interface SceneProps {
  cameraId: number;
  detected?: EventKind;
  className?: string;
}

/** A drawn stand-in for a camera's picture, so that the dashboard fetches nothing. */
export function Scene({ cameraId, detected, className }: SceneProps): ReactElement {
  const id = useId();
  const [sky, horizon, far, near] = PALETTES[(cameraId - 1) % PALETTES.length]!;
  const house = 14 + ((cameraId * 67) % 150);
  const kind = detected && KINDS[detected];
  return (
    <svg viewBox="0 0 320 180" preserveAspectRatio="xMidYMid slice" aria-hidden className={className}>
      <linearGradient id={id} x2="0" y2="0.7">
        <stop stopColor={sky} />
        <stop offset="1" stopColor={horizon} />
      </linearGradient>
      <path d="M0 0h320v180H0z" fill={`url(#${id})`} />
      <circle cx={(house + 170) % 320} cy={48} r={13} fill="#fff" opacity={0.7} />
      <path d={`M0 112q70-${20 + cameraId * 4} 150-6t170-14v88H0z`} fill={far} />
      <g fill={near}>
        <path d="M0 134q160-12 320 0v46H0z" />
        <path d={`M${house} 134V92h-8l50-32 22 14V62h10v18l18 12h-8v42z`} />
        {[124, 146, 262].map((offset, index) => (
          <path
            key={offset}
            d={`M${(house + offset) % 320} ${66 + index * 12}l18 ${58 - index * 12}h-16v12h-4v-12h-16z`}
          />
        ))}
      </g>
      <path d={`M${house + 12} 100h16v15h-16zm44 0h16v15h-16z`} fill="#ffd98a" opacity={0.9} />
      <path d={`M${house + 35} 134h14l46 46H${house + 5}z`} fill={far} opacity={0.6} />
      {kind && (
        <g transform="translate(124 84)" color={kind.color}>
          <rect
            width={72}
            height={72}
            rx={8}
            fill="#000"
            fillOpacity={0.45}
            stroke="currentColor"
            strokeWidth={3}
          />
          <kind.Icon x={14} y={14} size={44} color="#fff" strokeWidth={1.6} />
        </g>
      )}
    </svg>
  );
}
