import 'cuelight/styles.css';
import { AnimatedModal } from 'cuelight';
import { offerModalWorks } from './modalWorks.tsx';

offerModalWorks(({ isOpen, onClose, children }) => (
  <AnimatedModal isOpen={isOpen} onClose={onClose}>
    <h2>Rename</h2>
    {children}
  </AnimatedModal>
));
