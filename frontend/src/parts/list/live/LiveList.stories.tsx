import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedList } from 'cuelight';
import { useEffect, useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import { Button, expectShown } from '../../../../tests/support/storyParts.tsx';

const CAP = 60;
const BOX = { height: 320, overflow: 'auto', borderRadius: 'var(--cue-radius)' };

export default {
  title: 'Motion/AnimatedList/Live',
  component: AnimatedList<number>,
  args: {
    live: 'start',
    items: [],
    className: 'story-list',
    itemClassName: 'story-card',
    keyExtractor: (item) => item,
    renderItem: (item) => `Event ${item}`,
  },
  render: function Feed(props) {
    const [newest, setNewest] = useState(CAP);
    const [isStreaming, setIsStreaming] = useState(false);
    useEffect(() => {
      if (!isStreaming) return;
      const timer = setInterval(() => setNewest((last) => last + 1), 900);
      return () => clearInterval(timer);
    }, [isStreaming]);

    const items = Array.from({ length: CAP }, (_, index) => newest - index);
    const list = <AnimatedList {...props} items={props.live === 'end' ? items.toReversed() : items} />;
    return (
      <div className="story-stack">
        <div className="story-row">
          <Button onClick={() => setNewest(newest + 3)}>Add three</Button>
          <Button onClick={() => setIsStreaming(!isStreaming)}>{isStreaming ? 'Stop' : 'Stream'}</Button>
        </div>
        {/* eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must be able to scroll the box. */}
        <div role="region" aria-label="Events" tabIndex={0} style={BOX}>
          {props.as === 'tbody' ? (
            <table style={{ width: '100%', borderSpacing: 0, background: 'var(--cue-surface)' }}>
              <thead
                style={{ position: 'sticky', top: 0, zIndex: 1, background: 'var(--cue-surface-raised)' }}
              >
                <tr>
                  <th>Event</th>
                  <th>Length</th>
                </tr>
              </thead>
              {list}
            </table>
          ) : (
            list
          )}
        </div>
      </div>
    );
  },
  async play({ canvas, userEvent, args }) {
    const box = canvas.getByRole('region');
    await waitFor(() => expect(box.scrollHeight).toBeGreaterThan(1000));
    box.scrollTop += args.live === 'end' ? -400 : 400;
    await userEvent.click(canvas.getByText('Add three'));
    await expectShown(/^3 new/);
  },
} satisfies Meta<typeof AnimatedList<number>>;

type Story = StoryObj<typeof AnimatedList<number>>;

export const NewestFirst: Story = {};
export const Log: Story = { args: { live: 'end', newItemsLabel: (count) => `${count} new lines` } };
export const TableBody: Story = {
  args: {
    as: 'tbody',
    className: '',
    itemClassName: '',
    renderItem: (item) => (
      <>
        <td>Event {item}</td>
        <td>{(item * 7) % 60} s</td>
      </>
    ),
  },
};
