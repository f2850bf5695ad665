import type { Meta, StoryObj } from '@storybook/react-vite';
import { chooseDialog, ConfirmHost } from 'cuelight';
import { useState, type ReactElement } from 'react';
import { screen } from 'storybook/test';
import { Button, expectShown, inOwnFrame } from '../../../tests/support/storyParts.tsx';

function Example({ save }: { save: () => Promise<void> }): ReactElement {
  const [answer, setAnswer] = useState<'discard' | 'save'>();

  async function ask(): Promise<void> {
    const choice = await chooseDialog({
      title: 'Save your changes?',
      description: 'You have changed the zones of Porch camera.',
      choices: [
        { value: 'discard', label: 'Discard', tone: 'danger' },
        { value: 'save', label: 'Save', onChoose: save },
      ],
    });
    setAnswer(choice);
  }

  return (
    <div className="story-row">
      <Button onClick={ask}>Ask</Button>
      <output>{answer && `It gave "${answer}".`}</output>
      <ConfirmHost />
    </div>
  );
}

const meta = {
  title: 'Actions/chooseDialog',
  component: Example,
  parameters: inOwnFrame,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Ask'));
    await expectShown('Save your changes?');
  },
} satisfies Meta<typeof Example>;

export default meta;

type Story = StoryObj<typeof Example>;

export const SaveOrDiscard: Story = {
  args: { save: () => new Promise((resolve) => setTimeout(resolve, 1200)) },
};

export const Failed: Story = {
  args: { save: () => Promise.reject(new Error('The home hub did not answer.')) },
  async play(context) {
    await meta.play(context);
    await context.userEvent.click(screen.getByRole('button', { name: 'Save' }));
    await expectShown('The home hub did not answer.');
  },
};
