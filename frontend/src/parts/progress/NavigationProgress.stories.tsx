import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedModal, NavigationProgress } from 'cuelight';
import { useState } from 'react';
import { expect, screen, waitFor } from 'storybook/test';
import { Button, expectShown, inOwnFrame } from '../../../tests/support/storyParts.tsx';

export default {
  title: 'Loading/NavigationProgress',
  component: NavigationProgress,
  parameters: inOwnFrame,
  render: function Waiting(props) {
    const [active, setActive] = useState(true);
    return (
      <>
        <NavigationProgress {...props} active={active} />
        <Button onClick={() => setActive(!active)}>{active ? 'Finish' : 'Start'}</Button>
      </>
    );
  },
  async play() {
    await expect(await screen.findByRole('progressbar', {}, { timeout: 8000 })).toBeVisible();
  },
} satisfies Meta<typeof NavigationProgress>;

type Story = StoryObj<typeof NavigationProgress>;

export const Loading: Story = {};

export const Finished: Story = {
  async play({ canvas, userEvent }) {
    const bar = await screen.findByRole('progressbar', {}, { timeout: 8000 });
    await userEvent.click(canvas.getByText('Finish'));
    await waitFor(() => expect(bar).not.toBeInTheDocument(), { timeout: 8000 });
  },
};

export const OverAModal: Story = {
  render: (props) => (
    <>
      <NavigationProgress {...props} active />
      <AnimatedModal isOpen onClose={() => {}}>
        <h2>Porch camera</h2>
        <p>The bar stays above the backdrop.</p>
      </AnimatedModal>
    </>
  ),
  async play() {
    await expect(await screen.findByRole('progressbar', {}, { timeout: 8000 })).toBeVisible();
    await expectShown('Porch camera');
  },
};
