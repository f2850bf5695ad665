import { CameraTable } from 'manual:lists/with-tanstack-table';
import { useState } from 'react';

const CAMERAS = ['Porch', 'Gate', 'Yard'].map((name, index) => ({ id: 10 + index, name }));

export function Table() {
  const [cameras, setCameras] = useState(CAMERAS);
  return (
    <>
      <button onClick={() => setCameras(cameras.slice(1))}>Delete the first</button>
      <CameraTable cameras={cameras} />
    </>
  );
}
