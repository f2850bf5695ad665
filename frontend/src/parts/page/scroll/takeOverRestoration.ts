let holders = 0;
let modeBefore: ScrollRestoration;

/** Stops the browser from restoring positions, until the last caller has let go. It would scroll the old page while the next one loads. */
export function takeOverRestoration(): () => void {
  if (holders === 0) modeBefore = history.scrollRestoration;
  holders += 1;
  history.scrollRestoration = 'manual';
  return () => {
    holders -= 1;
    if (holders === 0) history.scrollRestoration = modeBefore;
  };
}
