import { RemoteForm } from 'cuelight/form';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { SWRConfig } from 'swr';

console.warn = console.log;
const form = createElement(RemoteForm, {
  url: '/settings',
  renderForm: ({ form }) => form.getValues('name'),
});
console.log(
  renderToString(createElement(SWRConfig, { value: { fallback: { '/settings': { name: 'Porch' } } } }, form)),
);
