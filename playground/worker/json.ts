import { isUnknown } from 'narrowly';
import { fromJson, tryConvert } from 'narrowly/convert';
import { hintAbout, Mistake } from './mistake.js';
import { unfenced } from './unfenced.js';

function hintAt(rest: string): string {
  if (rest.startsWith("'")) return '. JSON needs double quotes';
  if (/^[A-Za-z_$][\w$]*\s*:/.test(rest)) return '. JSON needs double quotes around each key';
  const [word] = /^(undefined|NaN|-?Infinity|None|True|False)\b/.exec(rest) ?? [];
  return word ? `. JSON has no ${word}` : hintAbout(rest[0]);
}

/** The value of a JSON text. `fromJson` locates a mistake in the same words in every browser. */
export function readJson(pasted: string): unknown {
  const text = unfenced(pasted);
  const result = tryConvert(text, fromJson(isUnknown));
  if (result.ok) return result.value;
  const { expected } = result.issues[0]!;
  const cause = /\((.*)\)/.exec(expected)?.[1] ?? expected;
  const place = /line (\d+), column (\d+)/.exec(cause);
  if (!place) throw new Mistake('json', cause);
  const line = Number(place[1]);
  const rest = text.split('\n')[line - 1]?.slice(Number(place[2]) - 1) ?? '';
  throw new Mistake('json', cause + hintAt(rest), line);
}
