import { offerPageWorks } from './pageWorks.tsx';

offerPageWorks(({ children }) => <div>{children}</div>);
