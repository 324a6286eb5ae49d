import type * as root from 'narrowly';

declare const Narrowly: typeof root;

/** All that the page shows for one guard and one JSON text. */
export interface Report {
  readonly verdict: string;
  readonly passes?: boolean;
  /** The input that could not be read. */
  readonly faulty?: 'guard' | 'json';
  readonly issues?: readonly root.Issue[];
  readonly type?: string;
  readonly schema?: string;
}

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** `eval` gives the value of the last statement, so the code may declare things first. */
function guardIn(code: string): root.Guard<unknown> {
  const run = new Function(
    ...Object.keys(Narrowly),
    'return eval(arguments[arguments.length - 1])',
  );
  const guard: unknown = run(...Object.values(Narrowly), code);
  if (typeof guard === 'function') return guard as root.Guard<unknown>;
  throw Error('the code has to end in a guard, such as arrayOf(isString)');
}

function orWhyNot(make: () => string): string {
  try {
    return make();
  } catch (error) {
    return messageOf(error);
  }
}

export function reportOn(code: string, json: string): Report {
  let faulty: 'guard' | 'json' = 'guard';
  let described = {};
  try {
    const guard = guardIn(code);
    described = {
      type: orWhyNot(() => Narrowly.typeText(guard)),
      schema: orWhyNot(() => JSON.stringify(Narrowly.toJsonSchema(guard), null, 2)),
    };
    faulty = 'json';
    const value: unknown = JSON.parse(json.replace(/^\uFEFF/, ''));
    faulty = 'guard';
    const issues = Narrowly.explain(value, guard);
    const verdict = issues.length
      ? `Fails, with ${issues.length} issue${issues.length > 1 ? 's' : ''}`
      : 'Passes';
    return { ...described, verdict, passes: !issues.length, issues };
  } catch (error) {
    return {
      ...described,
      faulty,
      verdict: `The ${faulty === 'json' ? 'JSON' : 'guard'} has an error: ${messageOf(error)}`,
    };
  }
}
