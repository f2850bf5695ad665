import { withinTest } from '../../base/environment/testHooks.ts';
import { callSafely } from '../../base/report/callSafely.ts';
import {
  askBrowser,
  catchUp,
  dueQuestion,
  giveConsent,
  hasUnsavedChanges,
  type Question,
  type Route,
} from './unsavedChanges.ts';

/** A navigation away from the page, as a router's blocker sees it. */
export interface Departure extends Route {
  /** Carries the navigation out, after it was stopped. */
  resume: () => void;
  /** Names the page that the router is on. */
  currentPage: () => string;
  /** For a Back that has happened already and is being undone: resolves when the address is as it was. */
  undone?: Promise<void>;
}

/** The caller stops the navigation unless it is `'allowed'`. One that is `'held'` is resumed if the person agrees. */
export type Verdict = 'allowed' | 'refused' | 'held';

/** A question that awaits its answer, and the navigation that a yes will carry out. */
interface Inquiry {
  departure: Departure;
  fromPage: string;
}

let openInquiry: Inquiry | undefined;

/** An `ask` that throws or rejects is logged, and counts as a no, so that nothing typed is lost. */
async function answerTo({ ask, message }: Question): Promise<boolean> {
  try {
    return ask ? Boolean(await callSafely(ask, message)) : askBrowser(message);
  } catch {
    return false;
  }
}

/** `pending` is a promise while React has yet to show whether anything is still unsaved. */
async function inquire(inquiry: Inquiry, pending: Question | Promise<Question | undefined>): Promise<void> {
  // If the form is saved meanwhile, the app can move on unguarded, and the old navigation is no longer wanted.
  const isStillWanted = (): boolean => inquiry.departure.currentPage() === inquiry.fromPage;

  // A dialog may close on `popstate`, and undoing a Back sends one.
  if (inquiry.departure.undone) await inquiry.departure.undone;
  const question = pending instanceof Promise ? await pending : pending;
  const agreed = isStillWanted() && (!question || (await withinTest(answerTo(question))));
  if (openInquiry === inquiry) openInquiry = undefined;

  // A Back pressed while the question was open has replaced the departure, and may still be being undone.
  await inquiry.departure.undone;
  if (!agreed || !isStillWanted()) return;
  if (question) giveConsent();
  callSafely(inquiry.departure.resume);
}

/** Decides on a navigation. One that comes while a question is open takes the place of the one before. */
export function requestDeparture(departure: Departure): Verdict {
  const rendering = catchUp();
  const question = dueQuestion(departure);
  if (!question) return 'allowed';
  if (!question.ask && !rendering && !openInquiry)
    return askBrowser(question.message) ? 'allowed' : 'refused';

  const inquiry = { departure, fromPage: departure.currentPage() };
  if (openInquiry) {
    Object.assign(openInquiry, inquiry);
  } else {
    openInquiry = inquiry;
    void inquire(inquiry, rendering?.then(() => dueQuestion(inquiry.departure)) ?? question);
  }
  return 'held';
}

/** Lets the next navigation ask afresh once nothing is unsaved. A dialog that unmounts with its form may never answer. */
export function abandonInquiry(): void {
  if (!hasUnsavedChanges()) openInquiry = undefined;
}
