import 'cuelight/styles.css';
import { PageTransition } from 'cuelight/react-router';
import { offerPageWorks } from './pageWorks.tsx';

offerPageWorks(PageTransition);
