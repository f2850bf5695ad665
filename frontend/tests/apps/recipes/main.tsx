import 'cuelight/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Forms } from './Forms.tsx';
import { Table } from './Table.tsx';
import { reactRouterTabs, tanstackTabs } from './tabs.tsx';

const APPS = {
  table: () => <Table />,
  forms: () => <Forms />,
  'react-router': reactRouterTabs,
  'tanstack-router': tanstackTabs,
};
const createApp = APPS[new URLSearchParams(location.search).get('app')];

createRoot(document.getElementById('root')).render(<StrictMode>{createApp()}</StrictMode>);
