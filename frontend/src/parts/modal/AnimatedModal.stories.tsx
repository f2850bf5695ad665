import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedModal, toast, type AnimatedModalProps } from 'cuelight';
import { useState, type ReactElement } from 'react';
import { screen } from 'storybook/test';
import { Button, expectShown, inOwnFrame, StoryToasts } from '../../../tests/support/storyParts.tsx';

function Example({
  title,
  children,
  ...props
}: Partial<AnimatedModalProps> & { title: string }): ReactElement {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <div>
      <Button onClick={() => setOpen(true)}>{title}</Button>
      <AnimatedModal {...props} isOpen={open} onClose={close}>
        <div className="story-stack" style={{ maxWidth: 'none' }}>
          <h2>{title}?</h2>
          {children ?? <p>Its recordings stay for 30 days.</p>}
          <div className="story-row" style={{ justifyContent: 'end' }}>
            <Button onClick={close}>Cancel</Button>
            <Button data-variant="primary" onClick={() => toast.success('Done', { duration: 20_000 })}>
              Confirm
            </Button>
          </div>
        </div>
      </AnimatedModal>
    </div>
  );
}

const meta = {
  title: 'Motion/AnimatedModal',
  component: AnimatedModal,
  parameters: inOwnFrame,
  args: { variant: 'scale', size: 'md', closeOnBackdropClick: true, closeOnEscape: true },
  render: (props) => (
    <StoryToasts>
      <Example {...props} title="Remove camera" />
    </StoryToasts>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Remove camera'));
    await expectShown('Remove camera?');
  },
} satisfies Meta<typeof AnimatedModal>;

export default meta;

type Story = StoryObj<typeof AnimatedModal>;

export const Scale: Story = {};
export const SlideUpSmall: Story = { args: { variant: 'slideUp', size: 'sm' } };
export const SlideDownLarge: Story = { args: { variant: 'slideDown', size: 'lg' } };
export const FadeFull: Story = { args: { variant: 'fade', size: 'full' } };
export const PanelAtEnd: Story = { args: { placement: 'end', size: 'sm' } };
export const PanelAtStart: Story = { args: { placement: 'start', size: 'sm' } };
export const PanelAtBottom: Story = { args: { placement: 'bottom', size: undefined } };
export const WithCloseButton: Story = { args: { closeButton: true } };
export const AlertDialog: Story = { args: { role: 'alertdialog', size: 'sm', closeOnBackdropClick: false } };
export const Tall: Story = {
  args: { children: <p>{'Recordings are kept on the hub and never leave your home. '.repeat(80)}</p> },
};

export const Nested: Story = {
  args: { children: <Example title="Erase recordings" size="sm" /> },
  async play(context) {
    await meta.play(context);
    await context.userEvent.click(screen.getByText('Erase recordings'));
    await expectShown('Erase recordings?');
  },
};

export const UnderAToast: Story = {
  async play(context) {
    await meta.play(context);
    await context.userEvent.click(screen.getByText('Confirm'));
    await expectShown('Done');
  },
};
