// Decides which of a container's toasts are on screen, and which wait.
import { findOverflow, markForMeasuring } from './fit.ts';
import type { Container, Entry, Provider, StoreState } from './model.ts';
import { close } from './placement.ts';
import { putOnScreen, stepBack } from './slots.ts';
import { isEngaged } from './state.ts';
import { isTimedToast } from './timing.ts';
import { isError, leastUrgent } from './waiting.ts';

/** A toast whose turn has come. `clearPlace` takes one toast off the screen, and is called until there is room. */
interface Turn {
  entry: Entry;
  clearPlace?: (stacked: Entry[]) => void;
}

function limitOf(provider: Provider): number {
  const { limit, expandedLimit } = provider.rules;
  return expandedLimit && isEngaged(provider) ? expandedLimit : limit;
}

/** Whether these toasts can be on screen together, while this many others wait. */
function canHold(provider: Provider, entries: Entry[], waitingCount: number): boolean {
  if (entries.length > limitOf(provider)) return false;
  return findOverflow(entries, provider, { hasBacklog: waitingCount > 0 }).length === 0;
}

const hasRoomFor = (entry: Entry, { stacked, waiting }: Container, provider: Provider): boolean =>
  canHold(provider, [...stacked, entry], waiting.length - 1);

/** The newest toast steps back, which keeps the queue in order. Answers go last, and then the oldest goes first. */
function stepNewestBack(stacked: Entry[]): void {
  const entry = stacked.findLast(({ isAnswer }) => !isAnswer) ?? stacked[0];
  if (entry) stepBack(entry);
}

function lendPlace(stacked: Entry[]): void {
  const entry = leastUrgent(stacked.filter(({ isAnswer }) => !isAnswer));
  if (entry) stepBack(entry);
}

/** When nothing on screen will leave by itself, the queue would never move. This finds a toast that may borrow a place. */
function findBorrower({ stacked, waiting }: Container): Entry | undefined {
  if (stacked.some((entry) => isTimedToast(entry) && !entry.slot?.isOverstaying)) return undefined;
  // Two errors that both stay would take the place from each other for ever.
  const outranksStack = (entry: Entry): boolean =>
    isTimedToast(entry) || stacked.some((other) => !isError(other) && !other.isAnswer);
  return waiting.find((entry) => isError(entry) && outranksStack(entry)) ?? waiting.find(isTimedToast);
}

function nextTurn(state: StoreState, container: Container, provider: Provider): Turn | undefined {
  const { waiting, stacked } = container;
  const [first] = waiting;
  if (!first) return undefined;

  if (provider.rules.overflow === 'evict') {
    const closeOldest = ([oldest]: Entry[]): void => {
      if (oldest) close(state, oldest, 'limit');
    };
    return { entry: first, clearPlace: closeOldest };
  }

  const answer = waiting.find(({ isAnswer }) => isAnswer);
  if (answer) return { entry: answer, clearPlace: stepNewestBack };

  const nextInLine = waiting.find(isError) ?? first;
  if (hasRoomFor(nextInLine, container, provider)) return { entry: nextInLine };

  const borrower = findBorrower(container);
  if (!borrower) return undefined;
  // An answer has only just passed the queue, so it does not lend its place.
  const answers = stacked.filter(({ isAnswer }) => isAnswer);
  const fitsBesideAnswers = canHold(provider, [...answers, borrower], waiting.length);
  return fitsBesideAnswers ? { entry: borrower, clearPlace: lendPlace } : undefined;
}

/** Fills the screen from the queue as far as the limit and the window allow. */
export function arrange(state: StoreState, container: Container, provider: Provider): void {
  const { anchored, stacked, waiting } = container;
  if (anchored && !anchored.slot) putOnScreen(state, anchored);
  while (!canHold(provider, stacked, waiting.length)) stepNewestBack(stacked);

  let turn = nextTurn(state, container, provider);
  while (turn) {
    const { entry, clearPlace } = turn;
    while (clearPlace && !hasRoomFor(entry, container, provider)) clearPlace(stacked);
    putOnScreen(state, entry);
    turn = nextTurn(state, container, provider);
  }
  markForMeasuring(stacked, provider, { hasBacklog: waiting.length > 0 });
}

/** Whether a new toast can do nothing but wait: others already do, behind a toast that will leave by itself. */
export function canOnlyWait({ toast, isAnswer, container }: Entry): boolean {
  const { waiting, stacked } = container;
  const isBackedUp = waiting.length > 0 && stacked[0]?.timer !== undefined;
  return isBackedUp && !isAnswer && !toast.anchor;
}

/** A busy group never runs out of time. Once it has had its duration, it lends its place as a toast with no timer does. */
export function noteOverstay(group: Entry): void {
  const { slot, timer } = group;
  if (!slot || !timer) return;
  // A toast that the person is holding still is being read.
  slot.isOverstaying = timer.running !== undefined && performance.now() - slot.since >= timer.duration;
  if (slot.isOverstaying) group.isAnswer = false;
}
