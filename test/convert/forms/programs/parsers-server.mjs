// One converter behind each of the usual body parsers. It prints their addresses once it listens.
/* global console, Response */
import { once } from 'node:events';
import multipart from '@fastify/multipart';
import express from 'express';
import Fastify from 'fastify';
import multer from 'multer';
import { isUint8Array, isUnknown, literal, objectOf, optional } from 'narrowly';
import * as c from 'narrowly/convert';

const toOrder = c.fromForm(
  c.toObjectOf({
    note: c.toOptional(c.toText),
    tags: c.toOptional(c.toArrayOf(c.toText)),
    grid: c.toOptional(c.toArrayOf(c.toArrayOf(c.toBoolean))),
    lines: c.toOptional(
      c.toArrayOf(c.toObjectOf({ sku: c.toText, count: c.withDefault(c.toInteger, 1) })),
    ),
    stock: c.toOptional(c.toRecordOf(c.toText, c.toInteger)),
    pay: c.toOptional(
      c.toUnion(objectOf({ by: literal('card') }), objectOf({ by: literal('cash') })),
    ),
    extra: optional(isUnknown),
    logo: c.toOptional(c.transform(isUint8Array, ({ length }) => length)),
  }),
);

function answer(body) {
  const result = c.tryConvert(body, toOrder);
  return result.ok
    ? result.value
    : result.issues.map(({ path, code }) => `${path.join('.')} ${code}`);
}

const reply = (request, response) => response.json(answer(request.body));
const server = express()
  .post('/multer', multer().none(), reply)
  .post('/qs', express.urlencoded({ extended: true }), reply)
  .post('/flat', express.urlencoded({ extended: false }), reply)
  .post('/FormData', express.raw({ type: '*/*' }), async ({ body, headers }, response) => {
    const sent = new Response(body, { headers: { 'content-type': headers['content-type'] } });
    response.json(answer(await sent.formData()));
  })
  .listen(0, '127.0.0.1');
await once(server, 'listening');

const fastify = Fastify();
await fastify.register(multipart, { attachFieldsToBody: 'keyValues' });
fastify.post('/fastify', async ({ body }) => answer(body));

console.log(
  JSON.stringify({
    express: `http://127.0.0.1:${server.address().port}`,
    fastify: await fastify.listen({ port: 0, host: '127.0.0.1' }),
  }),
);
