import type { Meta, StoryObj } from '@storybook/react-vite';
import { toast } from 'cuelight';
import { ToastProvider } from 'cuelight/lazy';
import { Button, expectShown, inOwnFrame } from '../../../tests/support/storyParts.tsx';
import { ProviderShell } from '../../parts/toast/provider/ProviderShell.tsx';
import { PlainToasts } from './PlainToasts.tsx';

function showToasts(): void {
  toast.success('Saved', { description: 'Two cameras changed.' });
  toast.error('The clip could not be exported', { action: { label: 'Retry' }, cancel: { label: 'Later' } });
  toast.undoable('Event deleted');
}

export default {
  title: 'Toasts/Lazy provider',
  component: ToastProvider,
  parameters: inOwnFrame,
  args: { theme: 'system', duration: 20_000, children: <Button onClick={showToasts}>Show</Button> },
  beforeEach: () => () => toast.dismiss(),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Show' }));
    await expectShown('Event deleted');
  },
} satisfies Meta<typeof ToastProvider>;

type Story = StoryObj<typeof ToastProvider>;

/** Once its view has loaded, it is the same as the provider in `cuelight`. */
export const Loaded: Story = {};

/** What the provider shows by itself while its view will not load. */
export const Plain: Story = {
  render: (props) => <ProviderShell {...props} view={{ Viewport: PlainToasts }} />,
};
