import 'cuelight/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Forms } from './Forms.fixture.tsx';
import { Table } from './Table.fixture.tsx';
import { reactRouterTabs, tanstackTabs } from './tabs.fixture.tsx';

const APPS = {
  table: () => <Table />,
  forms: () => <Forms />,
  'react-router': reactRouterTabs,
  'tanstack-router': tanstackTabs,
};
const createApp = APPS[new URLSearchParams(location.search).get('app')];

createRoot(document.getElementById('root')).render(<StrictMode>{createApp()}</StrictMode>);
