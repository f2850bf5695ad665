import type { Meta, StoryObj } from '@storybook/react-vite';
import { PendingButton } from 'cuelight';
import { expect, waitFor } from 'storybook/test';
import { expectShown, inOwnFrame, StoryToasts } from '../../../tests/support/storyParts.tsx';

const VARIANTS = ['primary', 'secondary', 'ghost', 'danger'] as const;
const wait = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 1200));

export default {
  title: 'Actions/PendingButton',
  component: PendingButton,
  args: { onClick: wait },
  render: (props) => (
    <div className="story-row">
      {VARIANTS.map((variant) => (
        <PendingButton key={variant} {...props} variant={variant}>
          Save as {variant}
        </PendingButton>
      ))}
    </div>
  ),
} satisfies Meta<typeof PendingButton>;

type Story = StoryObj<typeof PendingButton>;

export const Variants: Story = {};

export const Pending: Story = {
  args: { pending: true },
  async play({ canvasElement }) {
    await waitFor(() => expect(canvasElement.querySelectorAll('.cue-spinner')).toHaveLength(4));
  },
};

export const Disabled: Story = { args: { disabled: true } };

export const Failing: Story = {
  parameters: inOwnFrame,
  render: () => (
    <StoryToasts>
      <PendingButton onClick={() => Promise.reject(new Error('The camera is offline'))}>
        Restart
      </PendingButton>
    </StoryToasts>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Restart' }));
    await expectShown('The camera is offline');
  },
};
