// Runs the model's calls, so that the emitter has guards to read. None of them ever checks a value.
import { type as api } from '../../../as-object.js';
import type { Guard } from '../../../core/guard.js';
import { withNode, type Check } from '../../../core/internal/node.js';
import type { Definition, Expression } from '../../model.js';

interface RealGuards {
  /** Builds a definition. One that it uses and that is not built yet is reached through `lazy`. */
  readonly guardOf: (definition: Definition) => Check;
  /** What a guard, or any other value inside one, was built from. */
  readonly expressionOf: (value: unknown) => Expression | undefined;
}

/** For what only the user's program has. Without a node, a composer would wrap it in another function. */
const standIn = (): Check =>
  withNode(
    function userFunction() {
      return false;
    },
    { kind: 'opaque', label: '' },
  );

export function realGuards(): RealGuards {
  const guards = new Map<Definition, Check>();
  const expressions = new Map<unknown, Expression>();
  const symbols = new Map<string, symbol>();

  function evaluate(expression: Expression): unknown {
    const args = 'args' in expression ? expression.args.map(build) : [];
    switch (expression.kind) {
      case 'name':
        return api[expression.name];
      case 'call':
        return (api[expression.name] as (...all: unknown[]) => unknown)(...args);
      case 'list':
        return args;
      case 'shape':
        return Object.fromEntries(
          expression.keys.map((key, index) => [build(key), args[index]]),
        ) as unknown;
      case 'value':
        return expression.value;
      case 'symbol': {
        const key = JSON.stringify(expression.origin);
        return symbols.get(key) ?? symbols.set(key, Symbol()).get(key);
      }
      case 'reference':
        return (
          guards.get(expression.to) ?? api.lazy(() => guards.get(expression.to) as Guard<unknown>)
        );
      case 'class':
      case 'lookUp':
      case 'helper':
      case 'parameter':
        return standIn();
    }
  }

  function build(expression: Expression): unknown {
    const built = evaluate(expression);
    // The shortest spelling is kept: a predicate's name, else the latest, which may be a reference.
    if (expressions.get(built)?.kind !== 'name') expressions.set(built, expression);
    return built;
  }

  return {
    guardOf: (definition) =>
      guards.set(definition, build(definition.body) as Check).get(definition)!,
    expressionOf: (value) => expressions.get(value),
  };
}
