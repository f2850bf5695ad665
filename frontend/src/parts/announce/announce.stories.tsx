import type { Meta, StoryObj } from '@storybook/react-vite';
import { announce } from 'cuelight';
import { expect, screen } from 'storybook/test';
import { Button } from '../../../tests/support/storyParts.tsx';

export default { title: 'Toasts/announce' } satisfies Meta;

/** Nothing shows. Turn on a screen reader to hear it. */
export const Announce: StoryObj = {
  render: () => (
    <div className="story-row">
      <Button onClick={() => announce('Sorted by time, newest first')}>Sort by time</Button>
      <Button onClick={() => announce('Recording stopped', { priority: 'high' })}>Stop recording</Button>
    </div>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Sort by time' }));
    const line = await screen.findByText('Sorted by time, newest first', {}, { timeout: 8000 });
    await expect(line.closest('[aria-live]')).toHaveAttribute('aria-live', 'polite');
  },
};
