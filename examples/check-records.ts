// Checks each record of a JSON file: npm run example -- [file]
import { readFileSync } from 'node:fs';
import {
  arrayOf,
  isArray,
  isEmail,
  isInteger,
  isString,
  literal,
  objectOf,
  optional,
  validate,
} from 'narrowly';

const isUser = objectOf({
  id: isInteger,
  email: isEmail,
  role: literal('admin', 'member'),
  tags: arrayOf(isString),
  nick: optional(isString),
});

function readRecords(path: string): unknown[] {
  const bytes = readFileSync(path);
  // Windows tools save UTF-16 and mark it. The decoder drops the mark.
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const data: unknown = JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  if (!isArray(data)) throw new Error('it does not hold an array');
  return data;
}

const path = process.argv[2] ?? 'examples/users.json';
try {
  const records = readRecords(path);
  records.forEach((record, index) => {
    const result = validate(record, isUser);
    const verdict = result.ok
      ? `${result.value.email} (${result.value.role})`
      : result.issues.map(({ message }) => message).join('; ');
    console.log(`record ${index}: ${verdict}`);
  });
  console.log(`${records.filter(isUser).length} of ${records.length} records are users`);
} catch (error) {
  console.error(`Cannot read ${path}: ${(error as Error).message}`);
  process.exitCode = 1;
}
