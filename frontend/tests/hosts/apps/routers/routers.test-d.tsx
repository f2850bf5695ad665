import * as reactRouter from 'cuelight/react-router';
import * as tanstack from 'cuelight/tanstack-router';

declare const ask: (message: string) => Promise<boolean>;

export function Layout() {
  const answers: boolean[] = [
    reactRouter.useUnsavedChangesGuard(true, 'Really?', { ask })(),
    tanstack.useUnsavedChangesGuard(true, undefined, { ask })(),
  ];
  // @ts-expect-error the answer must be a boolean
  reactRouter.useUnsavedChangesGuard(true, 'Really?', { ask: async () => 'yes' });

  return (
    <>
      <reactRouter.NavigationProgress delay={0} />
      <tanstack.NavigationProgress active={answers[0]} />
      <reactRouter.PageTransition fill variant="fade" restoreScroll={false} />
      {/* @ts-expect-error no such variant */}
      <tanstack.PageTransition variant="flip" />
    </>
  );
}
