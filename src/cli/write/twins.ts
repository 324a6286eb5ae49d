import type { Definition, Expression } from '../model.js';
import { valueText } from './text.js';

/**
 * Makes each definition that says the same as an earlier one refer to it. Large packages declare
 * one shape hundreds of times, each in a namespace of its own.
 */
export function joinTwins(definitions: readonly Definition[]): void {
  const numbers = new Map(definitions.map((definition, at) => [definition, at]));
  const firsts = new Map<string, Definition>();

  function spelling(expression: Expression): unknown {
    if (expression.kind === 'reference') return numbers.get(expression.to);
    if (expression.kind === 'value') return valueText(expression.value);
    return {
      ...expression,
      ...('keys' in expression && { keys: expression.keys.map(spelling) }),
      ...('args' in expression && { args: expression.args.map(spelling) }),
    };
  }

  for (const definition of definitions) {
    if (definition.body.kind !== 'call') continue;
    const text = JSON.stringify(spelling(definition.body));
    const first = firsts.get(text);
    if (first) {
      definition.body = { kind: 'reference', to: first };
      // Their users are twins too.
      numbers.set(definition, numbers.get(first)!);
    } else firsts.set(text, definition);
  }
}
