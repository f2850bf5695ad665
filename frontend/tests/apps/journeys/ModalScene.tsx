import { MenuItem, Select as MuiSelect } from '@mui/material';
import * as RadixSelect from '@radix-ui/react-select';
import { AnimatedModal } from 'cuelight';
import { useState } from 'react';

const ROOMS = ['Hall', 'Attic'];

const Radix = () => (
  <RadixSelect.Root defaultValue="Hall">
    <RadixSelect.Trigger id="Radix" aria-label="Radix room">
      <RadixSelect.Value />
    </RadixSelect.Trigger>
    <RadixSelect.Portal>
      <RadixSelect.Content position="popper" style={{ zIndex: 50, background: 'white' }}>
        <RadixSelect.Viewport>
          {ROOMS.map((room) => (
            <RadixSelect.Item key={room} value={room}>
              <RadixSelect.ItemText>{room}</RadixSelect.ItemText>
            </RadixSelect.Item>
          ))}
        </RadixSelect.Viewport>
      </RadixSelect.Content>
    </RadixSelect.Portal>
  </RadixSelect.Root>
);

const Mui = () => (
  <MuiSelect id="MUI" defaultValue="Hall" inputProps={{ 'aria-label': 'MUI room' }}>
    {ROOMS.map((room) => (
      <MenuItem key={room} value={room}>
        {room}
      </MenuItem>
    ))}
  </MuiSelect>
);

export function ModalScene() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Edit</button>
      <button>Behind</button>
      <AnimatedModal isOpen={isOpen} onClose={() => setOpen(false)} variant="slideUp">
        <h2>Camera</h2>
        <input aria-label="Name" />
        <Radix />
        <Mui />
      </AnimatedModal>
    </>
  );
}
