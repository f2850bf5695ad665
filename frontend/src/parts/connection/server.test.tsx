import { ConnectionStatus, useOnline } from 'cuelight';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

test('a server is online, and draws only an inline notice that has no delay', () => {
  const Online = () => String(useOnline());
  expect(renderToString(<Online />)).toBe('true');
  expect(renderToString(<ConnectionStatus status="failed" delay={0} />)).toBe('');
  expect(renderToString(<ConnectionStatus status="failed" inline />)).toBe('');
  expect(renderToString(<ConnectionStatus status="failed" delay={0} inline />)).toContain('Connection lost');
});
