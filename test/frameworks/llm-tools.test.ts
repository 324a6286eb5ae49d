// The compiler checks this file too, for the types that the packages infer. Nothing here uses the network.
import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { generateText, tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import * as n from 'narrowly';
import * as c from 'narrowly/convert';
import { standardResponsesFunction } from 'openai/helpers/standard-schema';
import { expect, expectTypeOf, test } from 'vitest';

const inputSchema = c.toStandardJsonConverter(
  c.toObjectOf({
    city: n.described(n.isNonEmptyString, 'The name of a city'),
    days: n.described(c.withDefault(c.pipe(c.toInteger, n.atMost(7)), 3), 'How far to look'),
  }),
);
const SHOWN = {
  type: 'object',
  properties: {
    city: { type: 'string', minLength: 1, description: 'The name of a city' },
    days: { type: 'integer', maximum: 7, default: 3, description: 'How far to look' },
  },
  required: ['city'],
};

test('a tool for the ai package', async () => {
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: ['{"city":"Oslo"}', '{"city":"Oslo","days":9}'].map((input, index) => ({
        type: 'tool-call',
        toolCallId: `call-${index}`,
        toolName: 'forecast',
        input,
      })),
      finishReason: { unified: 'tool-calls', raw: undefined },
      usage: {
        inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
        outputTokens: { total: 1, text: 1, reasoning: 0 },
      },
      warnings: [],
    },
  });
  const forecast = tool({
    inputSchema,
    execute(input) {
      expectTypeOf(input.days).toEqualTypeOf<number>();
      return `${input.days} days in ${input.city}`;
    },
  });
  const { toolResults, content } = await generateText({
    model,
    tools: { forecast },
    prompt: 'Oslo?',
  });
  expect(model.doGenerateCalls[0]?.tools).toMatchObject([{ inputSchema: SHOWN }]);
  expect(toolResults.map(({ output }) => output)).toEqual(['3 days in Oslo']);
  expect(String(content.find((part) => part.type === 'tool-error')?.error)).toContain(
    'Expected at most 7 at days',
  );
});

test('a tool for an MCP server', async () => {
  const server = new McpServer({ name: 'weather', version: '1.0.0' });
  const outputSchema = n.toStandardJsonSchema(n.objectOf({ highs: n.arrayOf(n.isNumber) }));
  server.registerTool('forecast', { inputSchema, outputSchema }, ({ days }) => {
    expectTypeOf(days).toEqualTypeOf<number>();
    return { content: [], structuredContent: { highs: Array<number>(days).fill(20) } };
  });
  const client = new Client({ name: 'test', version: '1.0.0' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);

  const call = (input: Record<string, unknown>) =>
    client.callTool({ name: 'forecast', arguments: input });
  expect((await client.listTools()).tools).toMatchObject([
    { inputSchema: SHOWN, outputSchema: { required: ['highs'] } },
  ]);
  expect((await call({ city: 'Oslo' })).structuredContent).toEqual({ highs: [20, 20, 20] });
  expect(await call({ city: 'Oslo', days: 9 })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('Expected at most 7 at days') }],
  });
  await client.close();
});

test("a strict shape passes the openai package's check as it is", () => {
  type Step = { title: string; steps: Step[] };
  const isStep: n.Guard<Step> = n.named(
    n.strictObjectOf({ title: n.isString, steps: n.arrayOf(n.lazy(() => isStep)) }),
    'Step',
  );
  const isPlan = n.strictObjectOf({
    count: n.described(n.refine(n.isSafeInteger, n.atLeast(0)), 'How many'),
    email: n.refine(n.isString, n.isEmail),
    phone: n.nullable(n.refine(n.isString, n.matches(RegExp('^\\d{3}\\-\\d{4}$')))),
    unit: n.nullable(n.literal('c', 'f')),
    place: n.nullable(n.strictObjectOf({ city: n.isString })),
    first: n.described(isStep, 'Where to start'),
    action: n.isUnion(
      n.strictObjectOf({ kind: n.literal('wait') }),
      n.strictObjectOf({ kind: n.literal('call'), urgent: n.isTrue }),
    ),
  });
  const plan = standardResponsesFunction({
    name: 'plan',
    parameters: n.toStandardJsonSchema(isPlan),
  });
  expect(plan).toMatchObject({ strict: true });
  expect(plan.parameters).toEqual(n.toJsonSchema(isPlan, { target: 'draft-07' }));

  const step = { title: 'a', steps: [] };
  const answer = { count: 1, email: 'a@example.com', phone: null, unit: null, place: null };
  const good = { ...answer, first: step, action: { kind: 'wait' } };
  expect(plan.$parseRaw(JSON.stringify(good))).toEqual(good);
  expectTypeOf(plan.$parseRaw).returns.toHaveProperty('unit').toEqualTypeOf<'c' | 'f' | null>();
  expect(() => plan.$parseRaw(JSON.stringify({ ...good, count: -1 }))).toThrow('at least 0');
});

test('that check refuses an optional key, unless it is nullable too', () => {
  const toolOf = (nick: n.Guard<unknown>) =>
    standardResponsesFunction({
      name: 'greet',
      parameters: n.toStandardJsonSchema(n.strictObjectOf({ nick })),
    });
  expect(() => toolOf(n.optional(n.isString))).toThrow('nick');
  expect(toolOf(n.nullish(n.isString)).parameters).toMatchObject({ required: ['nick'] });
});
