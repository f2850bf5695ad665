import { Dialog, DialogContent, DialogTitle } from '@mui/material';
import { offerModalWorks } from './modalWorks.tsx';

offerModalWorks(({ isOpen, onClose, children }) => (
  <Dialog open={isOpen} onClose={onClose}>
    <DialogTitle>Rename</DialogTitle>
    <DialogContent>{children}</DialogContent>
  </Dialog>
));
