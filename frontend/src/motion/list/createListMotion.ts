import { canAnimate, play } from '../play.ts';
import { playVariant, stopVariant } from '../playVariant.ts';
import { jumpTo, scrollerOf } from '../scrollerOf.ts';
import type { MotionVariant } from '../variants.ts';
import { measureVisible, viewOf } from './measure.ts';
import { withLeavingRows, type Row } from './rows.ts';

/** Seconds from the first entry's start to the last one's, however many there are. */
const MAX_STAGGER = 0.4;

/** How rows enter. */
export interface ListStyle {
  variant: MotionVariant;
  staggerDelay: number;
}

/** Animates the children of one list's element. Its work grows with the rows in view, not with the list. */
export interface ListMotion {
  ref: { current: HTMLElement | null };
  /** The rows to render: these, and the removed ones that have an exit to play. */
  arrange: (rows: Row[], keys: Set<string>) => Row[];
  /** Notes where rows are, just before React moves them. */
  beforeCommit: (rows: Row[]) => void;
  /** Animates the difference. Without a style, it only takes note of the rows. */
  afterCommit: (rows: Row[], style?: ListStyle) => void;
}

interface Snapshot {
  rects: Map<HTMLElement, DOMRect>;
  scroller: Element;
  scrollTop: number;
  /** Whether the list's start is out of view. */
  scrolled: boolean;
}

type Shift = [x: number, y: number];

/** Makes the motion of one list. `onExited` asks for a render without the rows that have left. */
export function createListMotion(onExited: () => void): ListMotion {
  const ref: ListMotion['ref'] = { current: null };
  const glides = new Map<HTMLElement, () => void>();
  /** Each leaving row, and whether its exit has ended. */
  const exits = new Map<string, boolean>();
  let committed: Row[] = [];
  let changed = true;
  let before: Snapshot | undefined;

  const childAt = (index: number): HTMLElement => ref.current!.children[index] as HTMLElement;

  /** If rows came or went above the view, scrolls by as much. A reorder keeps the scroll position instead. */
  function holdScroll({ rects, scroller, scrollTop, scrolled }: Snapshot): void {
    if (!scrolled) return;
    const [first, second = first] = [...rects]
      .slice(0, 2)
      .map(([element, { top }]) =>
        element.isConnected
          ? element.getBoundingClientRect().top + scroller.scrollTop - top - scrollTop
          : NaN,
      );
    const target = scrollTop + (Math.abs(first! - second!) < 1 ? first! : 0);
    if (Math.abs(scroller.scrollTop - target) >= 0.5) jumpTo(scroller, target);
  }

  function glide(element: HTMLElement, [x, y]: Shift): void {
    if (Math.abs(x) + Math.abs(y) < 1) return;
    // `translate`, so that it adds to the `transform` of an entry or exit.
    glides.set(
      element,
      play(element, { translate: [`${x}px ${y}px`, '0px 0px'] }, { onDone: () => glides.delete(element) }),
    );
  }

  function playExits(rows: Row[], variant: MotionVariant): void {
    const stillLeaving = new Set<string>();
    rows.forEach(({ key, leaving }, index) => {
      if (leaving) stillLeaving.add(key);
      if (!!leaving === exits.has(key)) return;
      const onDone = (): void => {
        exits.set(key, true);
        onExited();
      };
      if (leaving) exits.set(key, false);
      playVariant(childAt(index), variant, leaving ? 'exit' : 'enter', leaving ? { onDone } : {});
    });
    for (const key of exits.keys()) if (!stillLeaving.has(key)) exits.delete(key);
  }

  function playMoves(rows: Row[], previous: Row[], { variant, staggerDelay }: ListStyle): void {
    const view = viewOf(before?.scroller ?? scrollerOf(ref.current!));
    const shifts = new Map<Element | null, Shift>();
    const entering: HTMLElement[] = [];

    for (const [element, from] of before?.rects ?? []) {
      if (!element.isConnected) continue;
      const to = element.getBoundingClientRect();
      // A row that went far off would only streak across the view.
      const isNear = Math.abs(to.top - from.top) < view.bottom - view.top;
      if (isNear) shifts.set(element, [from.left - to.left, from.top - to.top]);
    }

    for (const index of measureVisible(ref.current!, view).keys()) {
      const element = childAt(index);
      const { key, leaving } = rows[index]!;
      if (shifts.has(element) || leaving) continue;
      // A row pulled into view from below moves with the one before it; any other makes an entry.
      const leaderShift = shifts.get(element.previousElementSibling);
      if (leaderShift && leaderShift[1] > 0 && previous.some((row) => row.key === key))
        shifts.set(element, leaderShift);
      else entering.push(element);
    }

    // Only now that all is measured, since starting an animation dirties style.
    shifts.forEach((shift, element) => glide(element as HTMLElement, shift));
    const step = Math.max(0, Math.min(staggerDelay, MAX_STAGGER / (entering.length - 1))) || 0;
    entering.forEach((element, order) =>
      playVariant(element, variant, 'enter', {
        delay: order * step,
        rest: (entering.length - 1 - order) * step,
      }),
    );
  }

  return {
    ref,

    arrange(rows, keys) {
      let visible: Map<number, DOMRect> | undefined;
      return withLeavingRows(committed, rows, keys, ({ key, leaving }, index) => {
        if (leaving) return !exits.get(key);
        if (!ref.current || !canAnimate()) return false;
        return (visible ??= measureVisible(ref.current, viewOf(scrollerOf(ref.current)))).has(index);
      });
    },

    beforeCommit(rows) {
      const list = ref.current;
      changed =
        rows.length !== committed.length ||
        rows.some(
          (row, index) => row.key !== committed[index]!.key || row.leaving !== committed[index]!.leaving,
        );
      if (!changed || !list?.firstElementChild) return;
      const scroller = scrollerOf(list);
      const view = viewOf(scroller);
      const rects = new Map([...measureVisible(list, view)].map(([index, rect]) => [childAt(index), rect]));
      for (const element of glides.keys())
        if (!rects.has(element)) rects.set(element, element.getBoundingClientRect());
      const scrolled =
        rects.size > 0 && scroller.scrollTop > 0 && childAt(0).getBoundingClientRect().top < view.top;
      before = { rects, scroller, scrollTop: scroller.scrollTop, scrolled };
    },

    afterCommit(rows, style) {
      const previous = committed;
      committed = rows;
      if (changed && style) {
        glides.forEach((stop) => stop());
        glides.clear();
        for (const element of before?.rects.keys() ?? []) if (!element.isConnected) stopVariant(element);
        if (before) holdScroll(before);
        if (rows.length && canAnimate()) playMoves(rows, previous, style);
        if (exits.size || rows.some((row) => row.leaving)) playExits(rows, style.variant);
      }
      changed = false;
      before = undefined;
    },
  };
}
