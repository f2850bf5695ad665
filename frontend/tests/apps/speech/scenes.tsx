import {
  AnimatedList,
  AnimatedModal,
  AsyncBoundary,
  ConnectionStatus,
  EmptyState,
  Loadable,
  PendingButton,
  RouteLoadingFallback,
} from 'cuelight';
import { useState } from 'react';

/** State that a test sets with `setScene`, as data from a server would. */
function useSceneState(initial) {
  const [state, setState] = useState(initial);
  window.setScene = setState;
  return [state, setState];
}

const forever = new Promise(() => {});

export const Nothing = () => null;

export function Modal() {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <button onClick={() => setIsOpen(true)}>Settings</button>
      <AnimatedModal isOpen={isOpen} onClose={() => setIsOpen(false)} closeButton>
        <h2>Camera settings</h2>
        <div>
          <PendingButton onClick={() => forever}>Save</PendingButton>
        </div>
        <p>Changes apply at once</p>
      </AnimatedModal>
    </>
  );
}

export const Button = () => <PendingButton onClick={() => forever}>Save</PendingButton>;

export function Widgets() {
  const [state] = useSceneState({ loading: false });
  return Array.from({ length: 10 }, (_, index) => (
    <Loadable key={index} loading={state.loading} error={index === 0 && state.error}>
      Widget {index}
    </Loadable>
  ));
}

export function Rows() {
  const [rows, setRows] = useState(['Porch', 'Garage', 'Garden']);
  return (
    <AnimatedList
      items={rows}
      keyExtractor={String}
      renderItem={(name) => (
        <button onClick={() => setRows(rows.filter((row) => row !== name))}>Delete {name}</button>
      )}
      emptyState={<EmptyState title="No cameras" description="Add one to begin" />}
    />
  );
}

export function Feed() {
  const [count] = useSceneState(30);
  return (
    <div id="feed" style={{ height: 200, overflow: 'auto' }} tabIndex={-1}>
      <AnimatedList
        live="start"
        items={Array.from({ length: count }, (_, index) => count - index)}
        keyExtractor={String}
        renderItem={(number) => <p>Event {number}</p>}
      />
    </div>
  );
}

function Cameras({ state, onBreak }) {
  if (state === 'loading') throw forever;
  if (state === 'broken') throw new Response(null, { status: 503 });
  return <button onClick={onBreak}>Refresh</button>;
}

export function Boundary() {
  const [state, setState] = useSceneState('well');
  return (
    <AsyncBoundary name="Cameras" onRetry={() => setState('well')}>
      <Cameras state={state} onBreak={() => setState('broken')} />
    </AsyncBoundary>
  );
}

export function Route() {
  const [isLoading] = useSceneState(false);
  return isLoading && <RouteLoadingFallback />;
}

export function Connection() {
  const [status, setStatus] = useSceneState('connected');
  return <ConnectionStatus status={status} delay={0} onRetry={() => setStatus('connected')} inline />;
}
