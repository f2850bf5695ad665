'use client';
import { createRoot, type Root } from 'react-dom/client';
import { onReset } from '../../../base/environment/testHooks.ts';
import { store } from '../store/sharedStore.ts';
import { subscribeByFrame } from '../store/subscribeByFrame.ts';
import type { ToastProviderProps } from './props.ts';
import { ToastProvider } from './ToastProvider.tsx';

/** A provider that `toast.configure` mounts when the page has none. */
interface StandIn {
  props: ToastProviderProps;
  mounted?: { root: Root; element: HTMLElement };
}

const standIns = new Map<string | undefined, StandIn>();

function mount(standIn: StandIn): void {
  // Everything that it shows is portalled, but it has to be in the page to see the page's theme and direction.
  const element = document.body.appendChild(document.createElement('div'));
  element.hidden = true;
  standIn.mounted = { root: createRoot(element), element };
  standIn.mounted.root.render(<ToastProvider {...standIn.props} />);
}

function unmount(standIn: StandIn): void {
  standIn.mounted?.root.unmount();
  standIn.mounted?.element.remove();
  standIn.mounted = undefined;
}

function mountOrGiveWay(standIn: StandIn): void {
  const { providers, waiting, anchored } = store.containerOf(standIn.props.containerId);
  const hasToasts = waiting.length > 0 || anchored !== undefined;
  if (standIn.mounted && providers.length > 1) {
    // The page has a provider of its own now, which is better, since it can reach the app's contexts.
    unmount(standIn);
  } else if (!standIn.mounted && providers.length === 0 && hasToasts) {
    mount(standIn);
  }
}

/** Stands in for a provider from the first toast that finds none. A later call replaces the props. */
export function mountOnDemand(props: ToastProviderProps = {}): void {
  const known = standIns.get(props.containerId);
  if (known) {
    known.props = props;
    known.mounted?.root.render(<ToastProvider {...props} />);
    return;
  }
  const standIn: StandIn = { props };
  standIns.set(props.containerId, standIn);
  if (process.env.NODE_ENV !== 'production') onReset(() => unmount(standIn));
  subscribeByFrame(() => mountOrGiveWay(standIn));
  mountOrGiveWay(standIn);
}
