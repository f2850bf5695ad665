import { AnimatedModal, toast } from 'cuelight';
import { SlidersHorizontal } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { api, queryClient } from '../api/clients.ts';
import { controls } from '../api/controls.ts';
import { session } from '../api/session.ts';
import { Choice } from '../parts/Choice.tsx';
import { ModalHeader } from '../parts/ModalHeader.tsx';

function raiseStorm(): void {
  for (let request = 0; request < 20; request++) api.get('/recorder').catch(() => {});
  for (let segment = 1; segment <= 60; segment++)
    toast.error(`Segment ${segment} could not be written`, { description: 'The disk is not responding.' });
}

function expireSession(): void {
  session.set({ token: 'expired' });
  api.get('/overview').catch(() => {});
}

interface SliderProps {
  label: string;
  name: 'latency' | 'failurePercent' | 'eventsPerMinute';
  max: number;
  step: number;
  unit: string;
}

function Slider({ label, name, max, step, unit }: SliderProps): ReactElement {
  const value = controls.use()[name];
  return (
    <label className="grid grid-cols-2 gap-2 font-medium">
      {label}
      <span className="text-end font-normal text-cue-text-muted tabular-nums">{value + unit}</span>
      <input
        type="range"
        className="col-span-2 accent-cue-brand"
        {...{ max, step, value }}
        onChange={(event) => controls.set({ [name]: event.target.valueAsNumber })}
      />
    </label>
  );
}

export function DemoControls(): ReactElement {
  const [open, setOpen] = useState(false);
  const { theme, motion, isChartBroken } = controls.use();
  const close = (): void => setOpen(false);
  return (
    <>
      <button type="button" className="button me-1" onClick={() => setOpen(true)}>
        <SlidersHorizontal size={16} />
        <span className="max-sm:sr-only">Demo controls</span>
      </button>
      <AnimatedModal
        isOpen={open}
        onClose={close}
        closeButton
        placement="end"
        size="sm"
        className="flex flex-col gap-5"
      >
        <ModalHeader title="Demo controls" subtitle="See the dashboard on a bad day." />
        <Slider label="Latency" name="latency" max={3000} step={100} unit=" ms" />
        <Slider label="Failure rate" name="failurePercent" max={100} step={10} unit="%" />
        <Slider label="New events" name="eventsPerMinute" max={300} step={10} unit=" a minute" />
        <div className="flex flex-wrap gap-5">
          <Choice
            showLabel
            label="Theme"
            value={theme}
            options={{ dark: 'Dark', light: 'Light' }}
            onChange={(next) => controls.set({ theme: next })}
          />
          <Choice
            showLabel
            label="Motion"
            value={motion}
            options={{ system: 'System', reduce: 'Reduced', full: 'Full' }}
            onChange={(next) => controls.set({ motion: next })}
          />
          <Choice
            showLabel
            label="The overview’s chart"
            value={isChartBroken ? 'broken' : 'working'}
            options={{ working: 'Working', broken: 'Broken' }}
            onChange={(next) => controls.set({ isChartBroken: next === 'broken' })}
          />
        </div>
        <div className="flex flex-wrap gap-2 border-t border-cue-border pt-5">
          <button
            type="button"
            className="button"
            onClick={() => {
              void queryClient.resetQueries();
              close();
            }}
          >
            Reload data
          </button>
          <button
            type="button"
            className="button"
            onClick={() => {
              api.delete('/stream').catch(() => {});
              close();
            }}
          >
            Drop connection
          </button>
          <button type="button" className="button" onClick={raiseStorm}>
            Storm of errors
          </button>
          <button type="button" className="button" onClick={expireSession}>
            Expire session
          </button>
        </div>
      </AnimatedModal>
    </>
  );
}
