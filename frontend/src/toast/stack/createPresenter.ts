import { flushSync } from 'react-dom';
import { isMotionReduced } from '../../motion/preference.ts';
import type { TimeoutHandle } from '../../shared/timeouts.ts';
import { store } from '../store/sharedStore.ts';
import type { Provider, Slot } from '../store/model.ts';
import { subscribeByFrame } from '../store/subscribeByFrame.ts';
import type { ToastPosition, ToastTransition } from '../types.ts';
import type { Announcer } from '../layer/announcer.ts';
import { watchAttention } from '../layer/attention.ts';
import { watchKeyboard, type Keyboard } from '../layer/keyboard.ts';
import { attachLayer } from '../layer/layer.ts';
import { stopAll } from '../../shared/listen.ts';
import { mirror } from '../provider/settings.ts';
import { publish, unpublish } from './sonnerBridge.tsx';
import { createStackLayout } from './stackLayout.ts';
import type { Scene } from '../card/SceneContext.ts';

/** The length of the built-in exits in the stylesheet. */
const EXIT_MS = 200;

/** Runs the part of a viewport that lives outside React. */
export interface Presenter extends Keyboard {
  /** Lays the stacks out again, after their options changed. */
  refresh: () => void;
}

/** Connects a provider's layer to the store, to sonner and to the person. */
export function createPresenter(
  provider: Provider,
  layer: HTMLElement,
  announcer: Announcer,
  getScene: () => Scene,
): Presenter {
  /** The slots on screen, and whether each has begun its exit. */
  const drawn = new Map<Slot, boolean>();
  let redraw: TimeoutHandle | undefined;
  const layout = createStackLayout(layer);
  const attention = watchAttention(layer, (change) => store.patch(provider, change));
  const detach = attachLayer(layer, announcer.clear);

  const keyboard = watchKeyboard(
    layer,
    () => getScene().settings.hotkey ?? ['altKey', 'KeyT'],
    (element) => {
      const entry = [...drawn.keys()].find((slot) => slot.key === element?.id)?.entry;
      const closes = !!entry && (entry.toast.dismissible ?? provider.rules.defaults.dismissible) !== false;
      if (closes) store.dismiss(entry);
      return closes;
    },
  );

  function finishExit(slot: Slot): void {
    if (!drawn.delete(slot)) return;
    unpublish(slot);
    store.remove(slot, () => flushSync(() => draw(true)));
    if (!drawn.size) announcer.clear();
  }

  function draw(mustRender?: boolean): void {
    const view = store.draw(provider);
    const { settings, rtl, mobile } = getScene();
    let published = false;
    for (const slotView of view?.slots ?? []) {
      const { slot, toast, leaving } = slotView;
      const { position, dismissible, transition, anchor } = { ...settings.defaults, ...toast };
      // Full-width stacks at one edge would cover each other, so a phone has one for each edge.
      const side = (mobile ? settings.defaults.position : position).split('-')[1];
      const place = mirror(position.replace(/\w+$/, side!) as ToastPosition, rtl);
      if (!leaving) {
        drawn.set(slot, false);
        if (!anchor && publish(slotView, place, dismissible !== false)) published = true;
      } else if (!drawn.get(slot)) {
        drawn.set(slot, true);
        const element = document.getElementById(slot.key);
        const { exit } = Object(transition) as Partial<ToastTransition>;
        // A timer rather than an animation event, which a hidden tab or jsdom never sends.
        if (exit && element) exit(element, place, () => finishExit(slot));
        else setTimeout(finishExit, isMotionReduced() ? 0 : EXIT_MS, slot);
      }
    }
    // sonner mounts and measures each new place in a task of its own. They stay empty until it has, and fill together.
    if (published) redraw = setTimeout(draw, 0, true);
    if (!published || mustRender) getScene().frame.set(view);
  }

  function refresh(): void {
    const { gap = 12, expand = true, newestOnTop, labels } = getScene().settings;
    layout.refresh({ gap, newestOnTop, expanded: !!(expand || provider.hovered || provider.focused) });
    attention.recheck();
    // sonner's own live region is off, so toasts that were sent straight to it are announced here.
    for (const item of layer.querySelectorAll<HTMLElement>('[data-sonner-toast]:not(.cue-slot)')) {
      const type = item.dataset.type as 'error';
      announcer.say(item, labels[type] ?? labels.default, item.textContent, type === 'error');
    }
  }

  const observer = new MutationObserver(refresh);
  observer.observe(layer, {
    subtree: true,
    childList: true,
    attributeFilter: ['data-state', 'data-removed'],
  });

  return {
    refresh,
    handOff: keyboard.handOff,
    stop: stopAll(
      () => observer.disconnect(),
      () => clearTimeout(redraw),
      subscribeByFrame(draw),
      keyboard.stop,
      attention.stop,
      layout.stop,
      announcer.clear,
      detach,
      () => drawn.forEach((_, slot) => drawn.delete(slot) && unpublish(slot)),
    ),
  };
}
