// What the page shows of a guard or a converter beside the verdict.
import { isJsonValue, sample, toJsonSchema, typeText, type Guard } from 'narrowly';
import { encode, tryConvertAsync, type Converter } from 'narrowly/convert';
// The package has no public way to see one side of a converter as a guard.
import { sideOf } from '../../src/inspect/json-schema/internal/sides.js';
import type { Block, Report } from '../protocol.js';
import { messageOf } from './mistake.js';
import { isConverter, type Subject } from './recorder.js';
import { show } from './show.js';

type Side = 'input' | 'output';

const guardFor = (subject: Subject['value'], side: Side): Guard<unknown> =>
  (isConverter(subject) ? sideOf(subject, side) : subject) as Guard<unknown>;

const jsonText = (value: unknown): string => JSON.stringify(value, null, 2);

function orWhyNot(make: () => Block): Block {
  try {
    return make();
  } catch (error) {
    return { note: messageOf(error) };
  }
}

/** Of a converter, it is the type of what that gives. */
export const typeBlock = (subject: Subject['value']): Block =>
  orWhyNot(() => ({ text: typeText(guardFor(subject, 'output')) }));

/** A check that has no schema is left open, with a note that says which. */
export function schemaBlock(subject: Subject['value'], io: Side): Block {
  const { text, note } = orWhyNot(() => ({ text: jsonText(toJsonSchema(subject, { io })) }));
  if (!note) return { text };
  return orWhyNot(() => ({
    text: jsonText(toJsonSchema(subject, { io, unsupported: 'open' })),
    note: `${note.replace(/ Pass \{.*/, '')} This schema leaves out such checks, as { unsupported: 'open' } does.`,
  }));
}

export const encodedBlock = (value: unknown, converter: Converter<unknown>): Block =>
  orWhyNot(() => {
    const encoded: unknown = encode(value, converter);
    return { text: isJsonValue(encoded) ? jsonText(encoded) : show(encoded) };
  });

/** JSON text that passes, or else why there is none. */
export async function sampleOf(
  subject: Subject['value'],
): Promise<Pick<Report, 'sample' | 'whyNoSample'>> {
  const ways: (() => unknown)[] = [() => sample(guardFor(subject, 'input'))];
  // Only the output side knows what a date or a list in one text looks like, and has all the rules.
  if (isConverter(subject))
    ways.unshift(() => encode(sample(guardFor(subject, 'output')), subject));
  let whyNoSample = 'no JSON that passes was found';
  for (const make of ways) {
    try {
      const text = jsonText(make());
      if ((await tryConvertAsync(JSON.parse(text), subject)).ok) return { sample: text };
    } catch (error) {
      const place = /^sample cannot make a value for (.+)/.exec(messageOf(error))?.[1];
      if (place) whyNoSample = `no value was found for ${place}`;
    }
  }
  return { whyNoSample };
}
