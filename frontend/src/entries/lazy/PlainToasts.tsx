'use client';
import { useEffect, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { ViewportProps } from '../../parts/toast/provider/ToastView.ts';
import type { Entry } from '../../parts/toast/store/model.ts';
import { store } from '../../parts/toast/store/sharedStore.ts';
import { createPlainLayer } from './plainLayer.ts';
import { PlainToast } from './PlainToast.tsx';

/** The toasts while the full view is missing. The newest show, so that an answer never waits, and the others follow. */
export function PlainToasts({ provider, settings }: ViewportProps): ReactElement {
  const { theme = 'dark', limit, labels } = settings;
  const [layer] = useState(createPlainLayer);
  const [entries, setEntries] = useState<Entry[]>([]);
  const hasToasts = entries.length > 0;

  useEffect(() => {
    function read(): void {
      const { waiting, anchored } = store.containerOf(provider.containerId);
      setEntries(
        waiting
          .slice(-limit)
          .concat(anchored ?? [])
          .reverse(),
      );
    }
    read();
    return store.subscribe(read);
  }, [provider, limit]);

  useEffect(() => (hasToasts ? layer.attach() : undefined), [layer, hasToasts]);

  return createPortal(
    // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions -- it only stops clicks
    <section
      aria-label={settings.ariaLabel ?? labels.region}
      className={`cue-plain ${settings.className ?? ''}`}
      style={settings.style}
      data-theme={theme}
      data-position={settings.defaults.position}
      // React bubbles a portal's events to whatever rendered it.
      onClick={(event) => event.stopPropagation()}
    >
      {entries.map((entry) => (
        <PlainToast key={entry.toast.id} entry={entry} settings={settings} speak={layer.speak} />
      ))}
    </section>,
    layer.element,
  );
}
