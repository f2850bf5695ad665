import type { ComponentType } from 'react';
import type { Provider, Screen } from '../store/model.ts';
import type { Settings } from './settings.ts';

/** What a viewport is given. */
export interface ViewportProps {
  provider: Provider;
  settings: Settings;
}

/** One way to draw a provider's toasts. */
export interface ToastView {
  Viewport: ComponentType<ViewportProps>;
  /** With none, the toasts stay in the queue, and the viewport reads them there. */
  screen?: Screen;
}
