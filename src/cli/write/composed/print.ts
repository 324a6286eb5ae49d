import { isIdentifier } from '../../../core/internal/source-text.js';
import type { Definition, Expression } from '../../model.js';
import type { Name } from '../../vocabulary.js';
import type { Scope } from '../scope.js';
import { bracketed, quoted, valueText } from '../text.js';
import type { HELPERS } from './helpers.js';

/** What printing an expression needs to know of the file around it. */
export interface Context extends Scope {
  readonly helpers: Set<keyof typeof HELPERS>;
  /** The definitions that are written above this place. Any other is reached through `lazy`. */
  readonly written: Set<Definition>;
  /** The output's own, untyped name for a function of the package. */
  readonly composerOf: (name: Name) => string;
}

export function print(expression: Expression, context: Context, depth = 1): string {
  const { names } = context;
  const printAll = (args: readonly Expression[], at = depth + 1): string[] =>
    args.map((arg) => print(arg, context, at));
  switch (expression.kind) {
    case 'name':
      return `n.${expression.name}`;
    case 'value':
      return valueText(expression.value);
    case 'symbol':
    case 'class':
      return names.of(expression.origin, 'value');
    case 'lookUp':
      return names.lookUp(expression.origin);
    case 'parameter':
      return context.argumentOf(expression.name);
    case 'reference': {
      const name = context.constantOf(expression.to);
      return context.written.has(expression.to)
        ? name
        : `${context.composerOf('lazy')}(() => ${name})`;
    }
    case 'list':
      return bracketed('[', printAll(expression.args), ']', depth);
    case 'shape': {
      const fields = printAll(expression.args).map((field, index) => {
        const key = expression.keys[index]!;
        const text = key.kind === 'value' ? String(key.value) : undefined;
        // Written plainly, `__proto__` would set the shape's prototype.
        if (text === undefined || text === '__proto__') return `[${print(key, context)}]: ${field}`;
        return `${isIdentifier(text) ? text : quoted(text)}: ${field}`;
      });
      return bracketed('{', fields, '}', depth);
    }
    case 'helper':
      context.helpers.add(expression.name);
      return bracketed(`${expression.name}(`, printAll(expression.args), ')', depth);
    case 'call': {
      const { args } = expression;
      const name = context.composerOf(expression.name);
      // A wrapper stays on the line of the bracket that it wraps.
      const hugs = args.length < 3 && args.slice(1).every((arg) => !('args' in arg));
      return hugs
        ? `${name}(${printAll(args, depth).join(', ')})`
        : bracketed(`${name}(`, printAll(args), ')', depth);
    }
  }
}
