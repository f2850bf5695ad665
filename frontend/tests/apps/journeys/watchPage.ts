/** Keeps what the journeys cannot catch from outside in time: problems, and each element that an animation moves. */
export function watchPage(): void {
  const problems: string[] = [];
  const moved = new Set<string>();
  Object.assign(window, { problems, moved });

  addEventListener('error', ({ message }) => problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
  console.error = console.warn = (message) => problems.push(String(message));

  function note({ effect }: Animation): void {
    if (!(effect instanceof KeyframeEffect) || !effect.getComputedTiming().activeDuration) return;
    const poses = effect
      .getKeyframes()
      .map(({ transform, translate, scale }) => transform ?? translate ?? scale);
    if (new Set(poses).size > 1) moved.add(effect.target?.textContent ?? '');
  }

  const { animate } = Element.prototype;
  Element.prototype.animate = function (...args) {
    const animation = animate.apply(this, args);
    note(animation);
    return animation;
  };
  // A slow machine may have finished a CSS animation by the time its event arrives, so its duration is read instead.
  addEventListener('animationstart', ({ target }) => {
    if (!(target instanceof Element) || !target.matches('.cue-toast')) return;
    if (parseFloat(getComputedStyle(target).animationDuration) > 0) moved.add(target.textContent);
  });
}
