import axios from 'axios';
import { getErrorMessage } from 'cuelight';
import { readErrorMessage } from 'cuelight/http';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { startReplyServer } from '../../../tests/support/servers/replyServer.ts';

const { serve, reply } = startReplyServer();
const caught = (promise) => promise.catch((error) => error);
const BAD_GATEWAY = 'The server is unavailable right now. Try again in a moment.';

const CLIENTS = {
  fetch: (url) => fetch(url),
  axios: (url) => caught(axios.get(url, { proxy: false })),
  'axios Blob': (url) => caught(axios.get(url, { adapter: 'fetch', responseType: 'blob' })),
  'axios ArrayBuffer': (url) => caught(axios.get(url, { adapter: 'fetch', responseType: 'arraybuffer' })),
  'axios Buffer': (url) => caught(axios.get(url, { proxy: false, responseType: 'arraybuffer' })),
};

async function expectEverywhere(url, message, except) {
  for (const [name, client] of Object.entries(CLIENTS)) {
    if (name !== except) expect(await readErrorMessage(await client(url)), name).toBe(message);
  }
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['error', { error: 'Not allowed' }, 'Not allowed'],
  ['nested error', { error: { message: 'Not allowed' } }, 'Not allowed'],
  ['another key case', { Error: { MESSAGE: 'Not allowed' } }, 'Not allowed'],
  ['ErrorMessage', { ErrorMessage: 'Not allowed' }, 'Not allowed'],
  ['Rails', { errors: { name: ['is blank'] } }, 'name is blank'],
  [
    'Rails, bare and with base',
    { name: ["can't be blank"], base: ['Zone is full'] },
    "name can't be blank; Zone is full",
  ],
  ['Rails, full messages', { errors: ['Name is blank', 'Zone is full'] }, 'Name is blank; Zone is full'],
  ['problem+json', { title: 'Conflict', detail: 'Zone exists' }, 'Zone exists'],
  [
    'FastAPI',
    { detail: [{ loc: ['body', 'name'], msg: 'Field required', type: 'missing' }] },
    'name: Field required',
  ],
  ['GraphQL', { errors: [{ message: 'No camera', path: ['camera'], locations: [] }] }, 'No camera'],
  ['JSON:API', { errors: [{ status: '404', title: 'Not Found', detail: 'No camera' }] }, 'No camera'],
  ['JSON:API, title alone', { errors: [{ code: 'gone', title: 'No camera' }] }, 'No camera'],
  [
    'JSON:API pointer',
    { errors: [{ detail: 'is blank', source: { pointer: '/data/attributes/name' } }] },
    'name is blank',
  ],
  ['Django REST', { name: ['This field is required.'] }, 'name: This field is required.'],
  ['Django REST, whole form', { non_field_errors: ['Dates overlap.'] }, 'Dates overlap.'],
  [
    'Laravel',
    { message: 'The given data was invalid.', errors: { name: ['The name field is required.'] } },
    'The name field is required.',
  ],
  [
    'ASP.NET',
    { title: 'One or more validation errors occurred.', status: 400, errors: { Name: ['Too long.'] } },
    'Name: Too long.',
  ],
  [
    'Spring',
    {
      status: 400,
      error: 'Bad Request',
      message: 'Zone exists',
      path: '/zones',
      trace: 'java.lang.X\n\tat a.b(C.java:1)',
    },
    'Zone exists',
  ],
  [
    'Spring binding',
    {
      error: 'Bad Request',
      message: "Validation failed for object='zone'. Error count: 1",
      errors: [{ field: 'name', defaultMessage: 'must not be blank' }],
    },
    'name must not be blank',
  ],
  [
    'NestJS',
    { statusCode: 400, message: ['name must be a string', 'age must be a number'], error: 'Bad Request' },
    'name must be a string; age must be a number',
  ],
  [
    'express-validator',
    { errors: [{ type: 'field', path: 'name', msg: 'Invalid value' }] },
    'name: Invalid value',
  ],
  [
    'Zod',
    { error: { name: 'ZodError', issues: [{ path: ['zone', 'name'], message: 'Required' }] } },
    'zone.name: Required',
  ],
  ['a field that is no name', { errors: [{ field: { toString: 1 }, message: 'Too short.' }] }, 'Too short.'],
  ['Symfony', { violations: [{ propertyPath: 'name', message: 'Too short.' }] }, 'name: Too short.'],
  ['OAuth', { error: 'invalid_grant', error_description: 'The code has expired' }, 'The code has expired'],
  [
    'Google',
    {
      error: {
        code: 403,
        status: 'PERMISSION_DENIED',
        message: 'Not allowed',
        details: [{ reason: 'API_KEY_INVALID', domain: 'x' }],
      },
    },
    'Not allowed',
  ],
  [
    'Stripe',
    { error: { type: 'card_error', param: 'number', message: 'Your card was declined.' } },
    'Your card was declined.',
  ],
  ['OData', { 'odata.error': { code: 'X1', message: { lang: 'en', value: 'Not allowed' } } }, 'Not allowed'],
  ['tRPC', [{ error: { json: { message: 'Not allowed', code: -32001 } } }], 'Not allowed'],
  [
    'a message for people',
    { message: 'Row 7 violates fk', userMessage: 'That zone is in use' },
    'That zone is in use',
  ],
  ['a code in message', { message: 'ZONE_EXISTS', description: 'Zone exists' }, 'Zone exists'],
  ['a status phrase in message', { message: 'Forbidden', error: 'Owners only' }, 'Owners only'],
  [
    'many errors',
    { errors: ['A is bad', 'B is bad', 'C is bad', 'D is bad', 'A is bad'] },
    'A is bad; B is bad; C is bad (+1)',
  ],
  ['JSON after a script guard', ')]}\',\n{"error":"Not allowed"}', 'Not allowed'],
  ['JSON after a PHP notice', '<b>Notice</b>: old call<br>{"error":"Not allowed"}', 'Not allowed'],
  ['terminal colours', { error: '\x1b[31mNot allowed\x1b[0m\0' }, 'Not allowed'],
  ['plain text', ' Try again at 5 < 6\r\n', 'Try again at 5 < 6'],
  ['a JSON string', '"Not allowed"', 'Not allowed'],
  ['text with no spaces', { message: '権限がありません' }, '権限がありません'],
])('%s', (_, body, message) => expectEverywhere(reply(400, body), message));

test.each([
  ["a proxy's page", '<!DOCTYPE html><html><body><h1>502 Bad Gateway</h1></body></html>'],
  ['XML', '<?xml version="1.0"?><Error><Code>X</Code></Error>'],
  ['an empty body', ''],
  ['broken JSON', '{"error": "Not all'],
  ['a status phrase', '502 Bad Gateway'],
  ['a code alone', { error: 'upstream_down' }],
  ['a Node trace', 'TypeError: x is not a function\n    at run (/app/a.js:1:2)'],
  ['a Python trace', { detail: 'Traceback (most recent call last):\n  File "a.py", line 1' }],
  ['markup in JSON', { message: 'Failed <b>badly</b>' }],
  ['a stringified object', { error: '[object Object]' }],
  ['JSON with no message', { error: { code: 7 }, ok: false }],
  ['null', 'null'],
  ['binary', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 1, 2])],
  ['a script that is not declared', Buffer.from([0xcd, 0xe5, 0xf2, 0x20, 0xe4, 0xee, 0xf1])],
  ['broken JSON after text', 'Upstream said {"error": "Not all'],
  ['a dump', 'word '.repeat(50_000)],
])('%s gives a sentence for the status', (_, body) => expectEverywhere(reply(502, body), BAD_GATEWAY));

const REQUIRED = ['This field is required.'];
const IN_USE = 'That address is already in use.';

test.each([
  [{ email: IN_USE }, `email: ${IN_USE}`],
  [{ email: 'Already taken' }, 'email: Already taken'],
  [{ email: '邮箱已存在' }, 'email: 邮箱已存在'],
  [{ name: REQUIRED, status_code: 400 }, 'name: This field is required.'],
  [{ email: IN_USE, code: 'duplicate', request_id: '7f3a' }, `email: ${IN_USE}`],
  [{ code: REQUIRED, status_code: 400 }, 'code: This field is required.'],
  [{ owner: { email: IN_USE } }, `owner.email: ${IN_USE}`],
  [[{}, { name: REQUIRED }], 'name: This field is required.'],
  [[{}, {}, {}, null, { path: REQUIRED }], 'path: This field is required.'],
  [[{ email: IN_USE }, {}], `email: ${IN_USE}`],
  [[{}, { non_field_errors: ['Dates overlap.'] }], 'Dates overlap.'],
  [{ detail: 'Not found here.', status_code: 404 }, 'Not found here.'],
  [{ message: 'That is too round', shape: 'circle' }, 'That is too round'],
  [{ error: 'That valve is shut', pipe: 'A7' }, 'That valve is shut'],
  [{ error: 'That is too broad', request: { query: 'cameras' } }, 'That is too broad'],
  [{ error: 'That is too long', bodyText: 'Dear all' }, 'That is too long'],
])('%j keeps its words, as a reply and when the app throws it', async (body, message) => {
  const url = reply(400, body);
  await expectEverywhere(url, message);
  const error = await CLIENTS.axios(url);
  expect([await readErrorMessage(body), getErrorMessage(body), getErrorMessage(error)]).toEqual(
    Array(3).fill(message),
  );
});

test.each([
  { id: 'cam-1', name: 'Front door' },
  { timestamp: '2026-01-05 10:00:00' },
  { field: 'full name', value: 'Ann Lee' },
  { data: { name: 'Front door' } },
  [{ id: 'cam-1', name: 'Front door' }],
])('the record %j is not taken for messages', (body) => expectEverywhere(reply(502, body), BAD_GATEWAY));

describe('what the person typed is never shown', () => {
  const value = 'hunter2';
  const STOCK = 'Some of the values are not valid.';
  const tooShort = {
    target: { password: value },
    value,
    property: 'password',
    constraints: { min: 'Too short' },
  };

  test.each([
    ['a code and a value', { errors: [{ field: 'password', code: 'too_short', value }] }, STOCK],
    ['a value alone', { errors: [{ field: 'password', value }] }, STOCK],
    ['data', { errors: [{ field: 'password', code: 'too_short', data: value }] }, STOCK],
    ['one error, not in a list', { errors: { value, field: 'password', code: 'too_short' } }, STOCK],
    [
      'one with a message',
      { errors: { value, field: 'password', message: 'Too short' } },
      'password: Too short',
    ],
    ['one under its field', { errors: { password: { code: 'too_short', value } } }, STOCK],
    [
      'a list of messages',
      { errors: [{ field: 'password', messages: ['Too short'], value }] },
      'password: Too short',
    ],
    ['class-validator', { errors: [tooShort] }, 'password: Too short'],
    [
      'class-validator, nested',
      { errors: [{ property: 'user', value: { password: value }, children: [tooShort] }] },
      'user.password: Too short',
    ],
    ['class-validator, as the message', { message: [tooShort] }, STOCK],
    ['pydantic', { detail: [{ type: 'too_short', loc: ['body', 'password'], input: value }] }, STOCK],
    [
      'Spring',
      { errors: [{ field: 'password', codes: ['Size'], rejectedValue: value, defaultMessage: null }] },
      STOCK,
    ],
    ['express-validator', { errors: [{ type: 'field', path: 'password', msg: 'too_short', value }] }, STOCK],
    ['Joi', { details: [{ type: 'string.min', path: ['password'], context: { value } }] }, STOCK],
    ['Zod', { issues: [{ code: 'invalid_literal', path: ['password'], received: value }] }, STOCK],
    ['Zod, with no path', { issues: [{ code: 'invalid_literal', path: [], received: value }] }, STOCK],
    ["Rails' details", { errors: { password: [{ error: 'too_short', value }] } }, STOCK],
    [
      "Rust's validator",
      { errors: { password: [{ code: 'length', message: null, params: { value } }] } },
      STOCK,
    ],
  ])('%s', async (_, body, message) => {
    expect(await readErrorMessage(Response.json(body, { status: 422 }))).toBe(message);
    expect(getErrorMessage(body)).not.toContain(value);
  });

  test.each([
    [{ errors: { type: 'is unknown', value: 'is blank' } }, 'type is unknown; value is blank'],
    [
      { errors: { rows: [{ path: ['is blank'], value: ['is odd'] }] } },
      'rows.0.path is blank; rows.0.value is odd',
    ],
  ])('fields with such names keep their messages: %j', async (body, message) => {
    expect(await readErrorMessage(Response.json(body, { status: 422 }))).toBe(message);
  });
});

describe('the same result as clean JSON', () => {
  const json = '{"error":"Accès refusé"}';
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${json}`), 'application/json'],
    ['a wrong content type', json, 'text/html'],
    ['UTF-8 declared as Latin-1', json, 'application/json; charset=iso-8859-1'],
    ['an unknown charset', json, 'application/json; charset=klingon'],
  ])('%s', (_, body, type) => expectEverywhere(reply(403, body, type), 'Accès refusé'));

  // In Node, axios has decoded a text reply as UTF-8 before we see it. The browser test covers its XHR.
  test.each([
    ['Latin-1', Buffer.from(json, 'latin1'), 'application/json; charset="ISO-8859-1"', 'Accès refusé'],
    ['Latin-1, not declared', Buffer.from(json, 'latin1'), 'application/json', 'Accès refusé'],
    ['UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le'), 'application/json', 'Accès refusé'],
    [
      'windows-1252',
      Buffer.from([...Buffer.from('Over 5 '), 0x80]),
      'text/plain; charset=windows-1252',
      'Over 5 €',
    ],
    ['windows-1251', Buffer.from([0xcd, 0xe5, 0xf2]), 'text/plain; charset=windows-1251', 'Нет'],
  ])('%s', (_, body, type, message) => expectEverywhere(reply(403, body, type), message, 'axios'));
});

test('the body stays readable, and one already used gives a sentence for the status', async () => {
  const [first, second] = [
    await fetch(reply(404, { error: 'No camera' })),
    await fetch(reply(404, { error: 'No camera' })),
  ];
  expect(await readErrorMessage(first)).toBe('No camera');
  expect(await first.json()).toEqual({ error: 'No camera' });
  await second.text();
  expect(await readErrorMessage(second)).toBe('That could not be found.');
});

test('an error thrown after the body was read speaks for it, if it has words', async () => {
  const cause = await fetch(reply(404, { message: 'No camera' }));
  expect(await readErrorMessage(new Error((await cause.json()).message, { cause }))).toBe('No camera');
  for (const message of [undefined, 'HTTP 404'])
    expect(await readErrorMessage(new Error(message, { cause }))).toBe('That could not be found.');
});

test('it reads about 64 kB of an endless body, and what has come of a stalled one', async () => {
  let pulled = 0;
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue(new Uint8Array(1024).fill(97, 0, (pulled += 1024))),
  });
  expect(await readErrorMessage(new Response(endless, { status: 502 }))).toBe(BAD_GATEWAY);
  // The stream and its copy each keep a chunk or two ready.
  expect(pulled).toBeLessThanOrEqual(68 * 1024);
  expect(
    await readErrorMessage(await fetch(serve((response) => response.writeHead(500).write('Disk is full')))),
  ).toBe('Disk is full');
});

test('a time-out, being offline and no reply each have a sentence', async () => {
  const [hangs, drops] = [serve(() => {}), serve((response) => response.destroy())];
  const signal = () => AbortSignal.timeout(10);
  for (const request of [
    fetch(hangs, { signal: signal() }),
    axios.get(hangs, { proxy: false, timeout: 10 }),
    axios.get(hangs, { proxy: false, signal: signal() }),
    axios.get(hangs, { adapter: 'fetch', timeout: 10 }),
  ].map(caught)) {
    expect(await readErrorMessage(await request)).toBe('The request took too long. Try again.');
  }
  for (const client of [CLIENTS.fetch, CLIENTS.axios]) {
    const error = await caught(client(drops));
    vi.stubGlobal('navigator', { onLine: true });
    expect(await readErrorMessage(error)).toMatch(/^The server could not be reached/);
    vi.stubGlobal('navigator', { onLine: false });
    expect(await readErrorMessage(error)).toMatch(/^You are offline/);
  }
});

test('any thrown value works, and the fallback stands in when there are no words', async () => {
  const circular = {};
  circular.error = circular;
  const unparsed = await caught(new Response('<html>').json());
  expect(
    await Promise.all(
      [new Error('No disk'), 'No disk', { detail: 'No disk' }].map((value) => readErrorMessage(value)),
    ),
  ).toEqual(Array(3).fill('No disk'));
  for (const value of [null, circular, unparsed, await fetch(reply(500))])
    expect(await readErrorMessage(value)).toBe('Something went wrong!');
  expect(await readErrorMessage(await fetch(reply(404)), 'Oh no')).toBe('Oh no');
});
