import { expect, test } from 'vitest';
import { readColor } from './readColor.ts';

test.each([
  ['rgb(18, 18, 18)', true, true],
  ['rgb(255, 255, 255)', false, true],
  ['rgba(0, 0, 0, 0)', true, false],
  ['rgba(255, 255, 255, 0.9)', false, true],
  ['oklch(0.145 0 none)', true, true],
  ['oklab(0.98 -0.001 1e-7 / 0.5)', false, false],
  ['lab(8.3 0.6 -2.1)', true, true],
  ['lch(96 2 250)', false, true],
  ['color(display-p3 0.95 0.95 1)', false, true],
  ['color(srgb 0.1 0.1 0.1 / 0.2)', true, false],
  ['', true, false],
])('%s: dark %s, solid %s', (color, isDark, isSolid) => {
  expect(readColor(color)).toEqual({ isDark, isSolid });
});
