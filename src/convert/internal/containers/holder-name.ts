import { hasMethod, tagOf } from '../../../predicates/internal/tag.js';

const HOLDERS = ['URL', 'Request', 'Response', 'Blob', 'File', 'ArrayBuffer', 'Date', 'RegExp'];

/** The name of an object that is no record, but may be handed over in place of the data in it. */
export function holderName(value: object): string | undefined {
  if (hasMethod(value, 'then')) return 'Promise';
  const tag = tagOf(value);
  return HOLDERS.find((name) => tag === `[object ${name}]`);
}
