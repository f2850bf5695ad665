import type { Lifecycle } from './lifecycle.ts';
import type { LaneView, Provider, Slot, SlotView } from './model.ts';
import { resetTimer, timeLeft } from './timer.ts';

/** A toast that lost more than this before it was first drawn gets its whole time back. */
const LATE_DRAW_MS = 250;

/** The side of a store that providers use. */
export interface Stage {
  /** Adds a provider, and returns the function that removes it. */
  mount: (provider: Provider) => () => void;
  /** Changes a provider's rules, or what it knows of the person's attention. */
  patch: (provider: Provider, change: Partial<Provider>) => void;
  /** What to draw now; undefined while another provider has the same `containerId`. */
  draw: (provider: Provider) => LaneView | undefined;
  /** Ends a slot's exit. `erase` takes it out of the DOM before `onRemove` runs. */
  remove: (slot: Slot, erase: () => void) => void;
}

/** Makes the providers' side of a store. */
export function createStage({ laneOf, transact, later, withdraw, enqueue, release }: Lifecycle): Stage {
  return {
    mount(provider) {
      const lane = laneOf(provider.containerId);
      transact(() => lane.providers.push(provider));
      return () =>
        transact(() => {
          if (lane.providers[0] === provider) {
            // Its toasts go back to the head of the queue, for the next provider.
            const { stacked, anchored } = lane;
            const shown = [...stacked];
            shown.forEach(withdraw);
            lane.waiting.unshift(...shown);
            if (anchored) {
              withdraw(anchored);
              enqueue(anchored);
            }
            lane.slots.forEach(release);
          }
          lane.providers = lane.providers.filter((other) => other !== provider);
        });
    },

    patch: (provider, change) => transact(() => Object.assign(provider, change)),

    draw(provider) {
      const lane = laneOf(provider.containerId);
      if (lane.providers[0] !== provider) return;
      for (const { entry, drawn } of lane.slots) {
        const { timer } = entry;
        if (!drawn && timer && timeLeft(timer) <= Math.max(1, timer.duration - LATE_DRAW_MS)) {
          transact(() => resetTimer(entry));
        }
      }
      const slots = [...lane.slots].map((slot): SlotView => {
        const { toast, timer, revision } = slot.entry;
        const { drawn, last } = slot;
        const isSame = drawn && (last ? drawn.leaving : drawn.toast === toast && drawn.timer === timer);
        return isSame
          ? drawn
          : (slot.drawn = { slot, toast: last ?? toast, leaving: !!last, timer, revision });
      });
      return { slots, waiting: lane.waiting.length, engaged: !!(provider.hovered || provider.focused) };
    },

    remove: (slot, erase) =>
      transact(() => {
        later(erase);
        release(slot);
      }),
  };
}
