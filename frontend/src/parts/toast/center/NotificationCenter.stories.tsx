import type { Meta, StoryObj } from '@storybook/react-vite';
import { NotificationCenter, toast } from 'cuelight';
import { Button, expectShown, inOwnFrame, StoryToasts } from '../../../../tests/support/storyParts.tsx';

function addHistory(): void {
  toast.success('Settings saved');
  toast.warning('Storage is 90% full');
  toast.error('Side gate is offline');
  toast.dismiss();
}

export default {
  title: 'Toasts/NotificationCenter',
  component: NotificationCenter,
  parameters: inOwnFrame,
  render: (props) => (
    <StoryToasts historyLength={20}>
      <div className="story-row">
        <NotificationCenter {...props} />
        <Button onClick={addHistory}>Add history</Button>
      </div>
    </StoryToasts>
  ),
} satisfies Meta<typeof NotificationCenter>;

type Story = StoryObj<typeof NotificationCenter>;

export const Unread: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Add history'));
    await expectShown('3');
  },
};

export const Open: Story = {
  async play(context) {
    await Unread.play?.(context);
    await context.userEvent.click(context.canvas.getByRole('button', { name: /Notifications/ }));
    await expectShown('Side gate is offline');
  },
};

export const Empty: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Notifications' }));
    await expectShown('Nothing here yet');
  },
};
