import { screen } from '../store/screen.ts';
import { ResettableViewport } from './ResettableViewport.tsx';
import type { ToastView } from './ToastView.ts';
import { Viewport } from './Viewport.tsx';

/** Our cards in sonner's lists. `cuelight/lazy` loads this file on demand, and with it all that only drawing needs. */
export const fullView: ToastView = {
  Viewport: process.env.NODE_ENV === 'production' ? Viewport : ResettableViewport,
  screen,
};
