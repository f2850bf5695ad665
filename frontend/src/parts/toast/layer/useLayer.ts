'use client';
import { useEffect, useState } from 'react';
import { stopAll } from '../../../base/events/listen.ts';
import { createLayer } from '../../../base/layers/createLayer.ts';
import { useLatest } from '../../../base/react/useLatest.ts';
import type { Provider } from '../store/model.ts';
import { store } from '../store/sharedStore.ts';
import { watchActions } from './actions.ts';
import { createAnnouncer, type Announcer } from './announcer.ts';
import { watchAttention } from './attention.ts';
import { guardDoubleClicks } from './doubleClicks.ts';
import { avoidEdgePanels } from './edgePanels.ts';
import { createFocusKeeper, type FocusKeeper } from './focusKeeper.ts';
import { DEFAULT_HOTKEY } from './hotkey.ts';
import { watchKeyboard } from './keyboard.ts';
import { attachLayer } from './layer.ts';

/** The element that holds a provider's toasts, and what its cards need of it. */
export interface LayerParts {
  layer: HTMLElement;
  announcer: Announcer;
  focusKeeper: FocusKeeper;
}

function createParts(): LayerParts {
  const layer = createLayer();
  return { layer, announcer: createAnnouncer(layer), focusKeeper: createFocusKeeper(layer) };
}

/** Puts a provider's layer in the page, and tells the store what the person does. */
export function useLayer(provider: Provider, hotkey: string[] = DEFAULT_HOTKEY): LayerParts {
  const [parts] = useState(createParts);
  const latestHotkey = useLatest(hotkey);

  useEffect(() => {
    const { layer, announcer, focusKeeper } = parts;
    const edgePanels = avoidEdgePanels(layer);
    return stopAll(
      watchAttention(layer, (attention) => store.updateProvider(provider, attention)),
      watchActions(store.answers.noteAction),
      watchKeyboard({ layer, provider, focusKeeper, getHotkey: () => latestHotkey.current }),
      guardDoubleClicks(layer),
      focusKeeper.watch(),
      announcer.stop,
      attachLayer(layer, { beforeMove: announcer.clear, onPlaced: edgePanels.follow }),
      edgePanels.stop,
    );
  }, [parts, provider, latestHotkey]);

  return parts;
}
