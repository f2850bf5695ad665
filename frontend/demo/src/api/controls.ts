import { setMotionPreference, type MotionPreference } from 'cuelight';
import { createStored } from './createStored.ts';

interface Controls {
  latency: number;
  failurePercent: number;
  eventsPerMinute: number;
  isChartBroken: boolean;
  theme: 'dark' | 'light';
  motion: MotionPreference;
}

export const controls = createStored<Controls>('lookout.controls', {
  latency: 600,
  failurePercent: 0,
  eventsPerMinute: 10,
  isChartBroken: false,
  theme: 'dark',
  motion: 'system',
});

function apply(): void {
  const { theme, motion } = controls.get();
  document.documentElement.dataset.theme = theme;
  setMotionPreference(motion);
}

apply();
controls.subscribe(apply);
