import { screen } from '../store/screen.ts';
import type { ToastView } from './ToastView.ts';
import { Viewport } from './Viewport.tsx';

/** Our cards in sonner's lists. `cuelight/lazy` loads this file on demand, and with it all that only drawing needs. */
export const fullView: ToastView = { Viewport, screen };
