/** The little that the journeys need from a browser. Clicks and keys are real input, not scripted events. */
export interface Driver {
  version: string;
  goto: (url: string) => Promise<unknown>;
  /** Runs an expression in the page, and gives its value once any promise has settled. */
  evaluate: (expression: string) => Promise<unknown>;
  click: (point: Point) => Promise<unknown>;
  moveTo: (point: Point) => Promise<unknown>;
  holdMouse: () => Promise<unknown>;
  releaseMouse: () => Promise<unknown>;
  /** Presses keys together, such as `['Alt', 't']`. */
  press: (keys: string[]) => Promise<unknown>;
  /** A PNG of the window, in base 64. */
  screenshot: () => Promise<string>;
  close: () => Promise<unknown>;
}

export interface Point {
  x: number;
  y: number;
}

export interface LaunchOptions {
  /** Sets the system's own preference, as a person would. */
  reducedMotion: boolean;
}
