import type { Meta, StoryObj } from '@storybook/react-vite';
import { PageTransition } from 'cuelight';
import { useState } from 'react';
import { Button, expectShown } from '../../../tests/support/storyParts.tsx';

export default {
  title: 'Motion/PageTransition',
  component: PageTransition,
  args: { duration: 0.2, scrollToTop: false, restoreScroll: false },
  render: function Pages(props) {
    const [page, setPage] = useState('Overview');
    return (
      <div className="story-stack">
        <div className="story-row">
          {['Overview', 'Cameras', 'Settings'].map((name) => (
            <Button key={name} onClick={() => setPage(name)}>
              {name}
            </Button>
          ))}
        </div>
        <PageTransition {...props} transitionKey={page} className="story-card">
          <h2>{page} page</h2>
          <p>The old page leaves before the new one enters.</p>
        </PageTransition>
      </div>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Cameras'));
    await expectShown('Cameras page');
  },
} satisfies Meta<typeof PageTransition>;

type Story = StoryObj<typeof PageTransition>;

export const SlideUp: Story = { args: { variant: 'slideUp' } };
export const SlideRight: Story = { args: { variant: 'slideRight' } };
export const Fade: Story = { args: { variant: 'fade' } };
export const Scale: Story = { args: { variant: 'scale' } };
