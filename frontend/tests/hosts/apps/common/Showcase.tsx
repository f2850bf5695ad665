'use client';
import { AnimatedList, AnimatedModal, PageTransition, Skeleton, useToast } from 'cuelight';
import { useEffect, useState } from 'react';

export function Showcase({ modalClassName }: { modalClassName?: string }) {
  const { promise } = useToast();
  const [step, setStep] = useState(1);
  const [open, setOpen] = useState(false);
  const [ready, setReady] = useState(false);
  useEffect(() => setReady(true), []);

  return (
    <div>
      <p>{ready && 'Ready'}</p>
      <Skeleton data-testid="skeleton" variant="circular" width={48} />
      <button id="next" onClick={() => setStep(step + 1)}>
        Next step
      </button>
      <button id="open" onClick={() => setOpen(true)}>
        Open
      </button>
      <PageTransition transitionKey={step}>
        <h2>Step {step}</h2>
      </PageTransition>
      <AnimatedList
        items={[step + 1, step]}
        keyExtractor={(item) => item}
        renderItem={(item) => `Item ${item}`}
      />
      <AnimatedModal isOpen={open} onClose={() => setOpen(false)} className={modalClassName}>
        <h2>Camera</h2>
        <button
          id="save"
          onClick={() => promise(Promise.resolve(), { loading: 'Saving', success: 'Saved', duration: 0 })}
        >
          Save
        </button>
        <button onClick={() => setOpen(false)}>Done</button>
      </AnimatedModal>
    </div>
  );
}
