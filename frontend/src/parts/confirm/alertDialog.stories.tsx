import type { Meta, StoryObj } from '@storybook/react-vite';
import { alertDialog, ConfirmHost } from 'cuelight';
import type { ReactElement } from 'react';
import { Button, expectShown, inOwnFrame } from '../../../tests/support/storyParts.tsx';
import type { AlertOptions } from './types.ts';

function Example(options: AlertOptions): ReactElement {
  return (
    <>
      <Button onClick={() => alertDialog(options)}>Tell</Button>
      <ConfirmHost />
    </>
  );
}

export default {
  title: 'Actions/alertDialog',
  component: Example,
  parameters: inOwnFrame,
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByText('Tell'));
    await expectShown(String(args.title));
  },
} satisfies Meta<typeof Example>;

export const Message: StoryObj<typeof Example> = {
  args: { title: 'The hub is full', description: 'Delete some clips, or add a drive, to record again.' },
};
