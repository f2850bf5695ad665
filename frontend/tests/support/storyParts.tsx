import { toast, ToastProvider } from 'cuelight';
import { useEffect, type ComponentProps, type ReactElement } from 'react';
import { toast as sonner } from 'sonner';
import { expect, screen, waitFor } from 'storybook/test';

export const Button = (props: ComponentProps<'button'>): ReactElement => (
  <button type="button" className="cue-button" {...props} />
);

/** A provider that follows the toolbar's theme, and leaves no toast for the next story. */
export function StoryToasts(props: ComponentProps<typeof ToastProvider>): ReactElement {
  useEffect(
    () => () => {
      toast.dismiss();
      toast.clearHistory();
      for (const { id } of sonner.getToasts()) sonner.dismiss(id);
    },
    [],
  );
  return <ToastProvider theme="system" {...props} />;
}

/** A toast covers the whole window, so on a Docs page each such story gets a frame of its own. */
export const inOwnFrame = { docs: { story: { inline: false, height: '420px' } } };

/** Waits for some text to be fully shown, so that axe judges its final colours. */
export async function expectShown(text: string | RegExp): Promise<void> {
  await waitFor(
    async () => {
      await expect(screen.getAllByText(text)[0]).toBeVisible();
      await expect(
        document.getAnimations().filter(({ effect }) => Number(effect?.getComputedTiming().endTime) < 1500),
      ).toHaveLength(0);
    },
    { timeout: 8000 },
  );
}
