'use client';
import { createRoot, type Root } from 'react-dom/client';
import { store } from '../store/sharedStore.ts';
import { subscribeByFrame } from '../store/subscribeByFrame.ts';
import type { ToastProviderProps } from './props.ts';
import { ToastProvider } from './ToastProvider.tsx';

interface StandIn {
  props: ToastProviderProps;
  root?: Root;
  element?: HTMLElement;
}

const standIns = new Map<string | undefined, StandIn>();

function sync(standIn: StandIn): void {
  const { providers, waiting, anchored } = store.laneOf(standIn.props.containerId);
  if (standIn.root && providers.length > 1) {
    // The page has a provider of its own now, which can also reach the app's contexts.
    standIn.root.unmount();
    standIn.element?.remove();
    standIn.root = undefined;
  } else if (!standIn.root && !providers.length && (waiting.length || anchored)) {
    // In the page, although everything is portalled, so that it can see the page's theme and direction.
    standIn.element = Object.assign(document.body.appendChild(document.createElement('div')), {
      hidden: true,
    });
    standIn.root = createRoot(standIn.element);
    standIn.root.render(<ToastProvider {...standIn.props} />);
  }
}

/** Stands in for a provider from the first toast that finds none. A later call replaces the props. */
export function mountOnDemand(props: ToastProviderProps = {}): void {
  const known = standIns.get(props.containerId);
  const standIn = Object.assign(known ?? {}, { props }) as StandIn;
  if (!known) subscribeByFrame(() => sync(standIn));
  standIns.set(props.containerId, standIn);
  standIn.root?.render(<ToastProvider {...props} />);
  sync(standIn);
}
