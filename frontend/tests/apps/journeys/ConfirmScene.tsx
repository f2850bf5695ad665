import { confirmDialog } from 'cuelight';
import { useRef, useState } from 'react';

export function ConfirmScene() {
  const [answers, setAnswers] = useState([]);
  const tries = useRef(0);

  async function remove() {
    const answer = await confirmDialog({
      title: 'Remove the camera?',
      confirmLabel: 'Delete',
      tone: 'danger',
      requireText: 'hall',
      async onConfirm() {
        tries.current += 1;
        if (tries.current === 1) throw new Error('The camera is busy');
      },
    });
    setAnswers((earlier) => [...earlier, answer]);
  }

  return (
    <>
      <button onClick={remove}>Remove</button>
      <output>{answers.join()}</output>
    </>
  );
}
