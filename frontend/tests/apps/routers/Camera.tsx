import { useEffect, useRef } from 'react';

/** A page that notes each time that it mounts, StrictMode aside. */
export function Camera({ id, name }) {
  const hasMounted = useRef(false);
  useEffect(() => {
    if (!hasMounted.current) window.mounts = [...(window.mounts ?? []), id];
    hasMounted.current = true;
  });
  return <h1 style={{ height: 3000 }}>{`${id} ${name}`}</h1>;
}
