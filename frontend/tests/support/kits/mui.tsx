import {
  Button,
  Dialog,
  DialogContent,
  DialogTitle,
  Menu as Dropdown,
  MenuItem,
  Select as Picker,
} from '@mui/material';
import { useState } from 'react';
import { QUALITIES } from './parts.ts';

export const Select = ({ onPick }) => (
  <Picker
    defaultValue="Low"
    inputProps={{ 'aria-label': 'Quality' }}
    onChange={({ target }) => onPick(target.value)}
  >
    {QUALITIES.map((quality) => (
      <MenuItem key={quality} value={quality}>
        {quality}
      </MenuItem>
    ))}
  </Picker>
);

export const Modal = ({ open, onClose, children }) => (
  <Dialog open={open} onClose={onClose}>
    <DialogTitle>Theirs</DialogTitle>
    <DialogContent>{children}</DialogContent>
  </Dialog>
);

export function Menu({ onPick }) {
  const [anchor, setAnchor] = useState(null);
  function pick() {
    setAnchor(null);
    onPick();
  }
  return (
    <>
      <Button onClick={({ currentTarget }) => setAnchor(currentTarget)}>Actions</Button>
      <Dropdown anchorEl={anchor} open={anchor !== null} onClose={() => setAnchor(null)}>
        <MenuItem onClick={pick}>Rename</MenuItem>
      </Dropdown>
    </>
  );
}
