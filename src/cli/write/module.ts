import type { Exported } from '../model.js';
import type { Options } from '../options.js';
import { HEADER } from '../outputs.js';
import { composedText } from './composed/module.js';
import { standaloneText } from './standalone/module.js';

/** The text of one output. */
export function moduleText(
  guards: readonly Exported[],
  specifierOf: (file: string) => string,
  { standalone, inline }: Options,
): string {
  if (!guards.length) return `${HEADER}\nexport {};\n`;
  return standalone
    ? standaloneText(guards, specifierOf)
    : composedText(guards, specifierOf, !!inline);
}
