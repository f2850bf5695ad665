import { arrow, autoUpdate, computePosition, flip, hide, limitShift, offset, shift } from '@floating-ui/dom';
import type { ComputePositionConfig, Placement } from '@floating-ui/dom';
import { markScrollingParts } from '../card/markScrollingParts.ts';
import { isOneOf } from '../choices.ts';
import type { Side, ToastAnchorOptions } from '../types.ts';
import { SIDES } from '../viewChoices.ts';
import { anchorTarget, type Anchor } from './anchorTarget.ts';

/** How to follow an anchor, and whom to tell what becomes of it. */
export interface FollowOptions {
  anchor: Anchor;
  options: ToastAnchorOptions;
  isRtl: boolean;
  /** The toast has been placed. It is hidden while its anchor is scrolled out of view. */
  onPlaced: (view: { isInView: boolean }) => void;
  /** The anchor has gone. */
  onLost: () => void;
}

function sideOf({ options: { anchorSide }, isRtl }: FollowOptions): Side {
  if (anchorSide === 'inline-start') return isRtl ? 'right' : 'left';
  if (anchorSide === 'inline-end') return isRtl ? 'left' : 'right';
  return isOneOf(SIDES, anchorSide) ? anchorSide : 'bottom';
}

function configOf(follow: FollowOptions, arrowElement: HTMLElement | null): ComputePositionConfig {
  const {
    anchorAlign,
    anchorOffset = 8,
    anchorAlignOffset = 0,
    anchorPositionMethod = 'fixed',
    anchorSticky,
    anchorCollisionBoundary,
    anchorCollisionPadding = 5,
    arrowPadding = 5,
  } = follow.options;
  const side = sideOf(follow);
  const placement: Placement =
    anchorAlign === 'start' || anchorAlign === 'end' ? `${side}-${anchorAlign}` : side;
  const collision = {
    padding: anchorCollisionPadding,
    boundary: anchorCollisionBoundary === 'clipping-ancestors' ? undefined : anchorCollisionBoundary,
  };
  return {
    placement,
    strategy: anchorPositionMethod,
    middleware: [
      offset({ mainAxis: anchorOffset, crossAxis: anchorAlignOffset, alignmentAxis: anchorAlignOffset }),
      flip({ ...collision, fallbackAxisSideDirection: 'end', crossAxis: 'alignment' }),
      shift({ ...collision, crossAxis: anchorSticky, limiter: anchorSticky ? undefined : limitShift() }),
      arrowElement && arrow({ element: arrowElement, padding: arrowPadding }),
      hide(),
    ],
  };
}

function moveTo(element: HTMLElement, { x, y }: { x?: number; y?: number } = {}): void {
  element.style.left = x === undefined ? '' : `${x}px`;
  element.style.top = y === undefined ? '' : `${y}px`;
}

/** Keeps a card beside its anchor until the returned function is called. */
export function followAnchor(card: HTMLElement, follow: FollowOptions): () => void {
  const { anchor, options, onPlaced, onLost } = follow;
  const { reference, element } = anchorTarget(anchor);
  const arrowElement = card.querySelector<HTMLElement>(':scope > .cue-toast-arrow');
  const config = configOf(follow, arrowElement);

  const isGone = (): boolean =>
    element !== undefined && (!element.isConnected || element.checkVisibility?.() === false);

  async function place(): Promise<void> {
    if (isGone()) return onLost();
    const { x, y, placement, middlewareData } = await computePosition(reference, card, config);
    // Under jsdom nothing has a size, which Floating UI takes for being scrolled away.
    const canHide = !options.anchorSticky && element !== undefined && card.offsetHeight > 0;
    const isHidden = canHide && middlewareData.hide?.referenceHidden === true;
    markScrollingParts([card]);
    moveTo(card, { x, y });
    if (arrowElement) moveTo(arrowElement, middlewareData.arrow);
    card.dataset.side = placement.split('-')[0];
    card.toggleAttribute('data-anchor-hidden', isHidden);
    onPlaced({ isInView: !isHidden });
  }

  card.style.position = options.anchorPositionMethod ?? 'fixed';
  const stopUpdating = autoUpdate(reference, card, () => void place().catch(onLost));
  const removals = new MutationObserver(() => {
    if (isGone()) onLost();
  });
  removals.observe(document, { subtree: true, childList: true });
  return () => {
    stopUpdating();
    removals.disconnect();
  };
}
