import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { exportsOf } from './exports.js';

// Each entry's names, as one line. A release adds its new names here, and none is ever taken out.
const RELEASED = JSON.parse(readFileSync('test/released/exports.json', 'utf8'));
const declared = exportsOf('.');

test.each(Object.entries(RELEASED))(
  '%s has every name that it had',
  async (entry, { values, types }) => {
    const specifier = entry.replace('.', 'narrowly');
    const missingFrom = (names, present) =>
      names.split(' ').filter((name) => name && !present.includes(name));
    expect(missingFrom(`${values} ${types}`, declared[entry])).toEqual([]);
    // Loading a register entry would install its globals.
    if (!values) return;
    expect(missingFrom(values, Object.keys(await import(specifier)))).toEqual([]);
    expect(missingFrom(values, Object.keys(createRequire(import.meta.url)(specifier)))).toEqual([]);
  },
);

test.each(Object.keys(declared).filter((entry) => !entry.endsWith('register-global')))(
  '%s exports nothing that it does not declare',
  async (entry) => {
    const specifier = entry.replace('.', 'narrowly');
    const names = Object.keys({
      ...(await import(specifier)),
      ...createRequire(import.meta.url)(specifier),
    });
    expect(names.filter((name) => !declared[entry].includes(name))).toEqual([]);
  },
);
