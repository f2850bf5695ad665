import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icons } from 'cuelight';

export default { title: 'Toasts/Icons' } satisfies Meta;

/** The built-in icons take SVG props and draw in the current colour. */
export const All: StoryObj<{ size: number }> = {
  args: { size: 28 },
  render: ({ size }) => (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 24 }}>
      {Object.entries(Icons).map(([name, Icon]) => (
        <div key={name} style={{ display: 'grid', justifyItems: 'center', gap: 8 }}>
          <Icon width={size} height={size} />
          {name}
        </div>
      ))}
    </div>
  ),
};
