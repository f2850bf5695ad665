import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedList } from 'cuelight';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { Button, expectShown } from '../../../tests/support/storyParts.tsx';

export default {
  title: 'Motion/AnimatedList',
  component: AnimatedList<number>,
  args: {
    items: [1, 2, 3, 4, 5],
    staggerDelay: 0.05,
    className: 'story-list',
    itemClassName: 'story-card',
    emptyState: <p className="story-card">No events yet</p>,
    keyExtractor: (item) => item,
    renderItem: (item) => `Event ${item}`,
  },
  render: function Editable(props) {
    const [items, setItems] = useState(props.items ?? []);
    const list = <AnimatedList {...props} items={items} />;
    return (
      <div className="story-stack">
        <div className="story-row">
          <Button onClick={() => setItems([Math.max(0, ...items) + 1, ...items])}>Add</Button>
          <Button onClick={() => setItems(items.slice(1))}>Remove</Button>
          <Button onClick={() => setItems(items.toReversed())}>Reverse</Button>
          <Button onClick={() => setItems([])}>Clear</Button>
        </div>
        {props.as === 'tbody' ? (
          <table className="story-card">
            <thead>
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
    );
  },
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByText('Add'));
    await expectShown(`Event ${(args.items?.length ?? 0) + 1}`);
  },
} satisfies Meta<typeof AnimatedList<number>>;

type Story = StoryObj<typeof AnimatedList<number>>;

export const FadeIn: Story = {};
export const SlideIn: Story = { args: { variant: 'slideIn' } };
export const ScaleInGrid: Story = { args: { variant: 'scaleIn', as: 'div', className: 'story-grid' } };
export const Long: Story = {
  tags: ['!autodocs'],
  args: { items: Array.from({ length: 200 }, (_, index) => index + 1) },
};
export const Empty: Story = { args: { items: undefined }, play: () => expectShown('No events yet') };
export const TableBody: Story = {
  args: {
    as: 'tbody',
    className: '',
    itemClassName: '',
    renderItem: (item) => (
      <>
        <td>Event {item}</td>
        <td>{item * 7} s</td>
      </>
    ),
  },
};

export const SelectedRows: Story = {
  args: { emptyState: undefined },
  render: function Selectable(props) {
    const [selected, setSelected] = useState(2);
    return (
      <div className="story-stack">
        <AnimatedList
          {...props}
          renderItem={(item) => (
            <label className="story-row" style={{ display: 'flex' }}>
              <input
                type="radio"
                name="event"
                checked={item === selected}
                onChange={() => setSelected(item)}
              />
              Event {item}
            </label>
          )}
          getItemProps={(item) => ({
            'data-selected': item === selected,
            style: item === selected ? { borderColor: 'var(--cue-brand)' } : undefined,
            onClick: () => setSelected(item),
          })}
        />
      </div>
    );
  },
  async play({ canvas, userEvent }) {
    const row = canvas.getAllByRole('listitem')[3]!;
    await userEvent.click(row);
    await expect(row).toHaveAttribute('data-selected', 'true');
    await expectShown('Event 4');
  },
};
