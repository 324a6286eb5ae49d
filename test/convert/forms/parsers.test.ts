import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { formOf } from './read.js';

let server;
let addresses;
// A form that takes memory or time in step with an index ends the server, and not the test run.
beforeAll(async () => {
  server = spawn(
    process.execPath,
    ['--max-old-space-size=96', 'test/convert/forms/programs/parsers-server.mjs'],
    { stdio: ['ignore', 'pipe', 'inherit'], timeout: 100_000 },
  );
  addresses = JSON.parse(await once(server.stdout, 'data'));
});
afterAll(() => server.kill());

async function post(parser, form) {
  const fields = typeof form === 'string' ? new URLSearchParams(form) : form;
  const response = await fetch(`${addresses[parser] ?? addresses.express}/${parser}`, {
    method: 'POST',
    body: parser === 'qs' || parser === 'flat' ? fields : formOf(...fields),
    signal: AbortSignal.timeout(20_000),
  });
  return response.json();
}

const tea = { sku: 'tea', count: 1 };
const rows = (count, name) =>
  Array.from({ length: count }, (_, row) => `${name(row)}=on`).join('&');

const EVERYWHERE = [
  ['tags[5000000]=x', ['tags wrong_key']],
  ['tags[4294967294]=x', ['tags wrong_key']],
  ['tags[4294967295]=x', ['tags wrong_key']],
  ['lines[4294967294][sku]=x', ['lines wrong_key']],
  ['grid[0][4294967294]=on', ['grid.0 wrong_key']],
  ['grid[0][9000]=on&grid[1][9000]=on', ['grid.1 wrong_key']],
  ['tags[9000]=b&tags[0]=a', { tags: ['a', 'b'] }],
  ['stock[4294967294]=2', { stock: { 4294967294: 2 } }],
  ['lines[0][sku]=tea&lines[0][count]=', { lines: [tea] }],
  ['note=hi&note.dir=ltr&x=1&x.y=2', { note: 'hi' }],
];

// qs makes an object of a large index, and Express limits its depth.
const WITHOUT_QS = [
  ['other[5000000]=x', ['other wrong_key']],
  ['extra[a][b][4294967294]=x', ['extra.a.b wrong_key']],
  ['tags[1]=a&tags[4294967295]=x', ['tags wrong_key']],
  ['note[4294967294]=x&note.dir=ltr', ['note not_convertible']],
  ['pay[by][4294967294]=card', ['pay.by wrong_key']],
  ['other[4294967294]=x&other.a=y&tags[10001]=z', ['tags wrong_key']],
  [`extra${'[a]'.repeat(32)}=x`, ['extra too_deep']],
  [`other${'[0]'.repeat(3000)}=x`, ['other too_deep']],
  [
    rows(900, (row) => `extra[k${row}][10000]`),
    { extra: Object.fromEntries(Array.from({ length: 900 }, (_, row) => [`k${row}`, ['on']])) },
  ],
  ['lines[3][count]=2', ['lines.3.sku missing_key']],
  ['lines[0].sku=tea', { lines: [tea] }],
  ['lines[0][sku]=tea&lines[0].count=2', { lines: [{ ...tea, count: 2 }] }],
];

describe.each(['FormData', 'multer', 'fastify', 'flat', 'qs'])('behind %s', (parser) => {
  const cases = parser === 'qs' ? EVERYWHERE : [...EVERYWHERE, ...WITHOUT_QS];
  for (const [form, answer] of cases)
    test(form.slice(0, 50), async () => expect(await post(parser, form)).toEqual(answer));
});

test('what the docs say of qs', async () => {
  expect(await post('qs', 'lines[0].sku=tea')).toEqual(['lines.0 wrong_type']);
  expect(await post('qs', 'lines[3][count]=2')).toEqual(['lines.0.sku missing_key']);
  expect(await post('qs', 'grid[0][2]=on')).toEqual({ grid: [[true]] });
  expect(await post('qs', 'stock[7]=2')).toEqual(['stock wrong_type']);
  expect(await post('qs', 'other[5000000]=x')).toEqual({});
});

test("Fastify's empty Buffer is a missing file", async () => {
  // A browser sends an empty file name, which Node's `FormData` would leave out.
  const send = async (name, bytes) => {
    const response = await fetch(`${addresses.fastify}/fastify`, {
      method: 'POST',
      headers: { 'content-type': 'multipart/form-data; boundary=b' },
      body: [
        '--b',
        `Content-Disposition: form-data; name="logo"; filename="${name}"`,
        'Content-Type: application/octet-stream',
        '',
        bytes,
        '--b--',
      ].join('\r\n'),
    });
    return response.json();
  };
  expect([await send('', ''), await send('a.bin', 'abc')]).toEqual([{}, { logo: 3 }]);
});
