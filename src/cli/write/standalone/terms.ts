// Conditions as source text, joined with no more brackets than they need.
import { isIdentifier } from '../../../core/internal/source-text.js';
import { bracketed, fitsLine, indented, quoted } from '../text.js';

type Operator = '&&' | '||';

interface Row {
  readonly operator: Operator;
  readonly terms: readonly Term[];
  /** How many conditions it has, at any depth. */
  readonly size: number;
}

/** Text that binds at least as tightly as `&&`, or a row of terms. */
export type Term = string | Row;

/** What a function holds: a condition, or the lines of its statements. */
export type Body = Term | string[];

/** The compiler needs quadratic time for a row of conditions, and refuses a very long one. */
const LONGEST_ROW = 100;

export const isConstant = (body: Body): body is 'true' | 'false' =>
  body === 'true' || body === 'false';

const sizeOf = (term: Term): number => (typeof term === 'string' ? 1 : term.size);

/** The compiler narrows a name or a path by each test of it, and may then refuse the next test. */
export const unnarrowed = (v: string): string => (v.endsWith(' as any)') ? v : `(${v} as any)`);

export const memberOf = (v: string, key: string): string =>
  isIdentifier(key) ? `${v}.${key}` : `${v}[${quoted(key)}]`;

export function textOf(term: Term): string {
  if (typeof term === 'string') return term;
  const texts = term.terms.map((part) =>
    typeof part === 'string' ? part : `(${textOf(part).replace(/\n/g, '\n  ')})`,
  );
  const line = texts.join(` ${term.operator} `);
  return fitsLine(line, 1) ? line : texts.join(` ${term.operator}\n`);
}

export function negated(term: Term): string {
  if (isConstant(term)) return String(term === 'false');
  const text = textOf(term);
  if (/^![\w.]+\(v\)$/.test(text)) return text.slice(1);
  if (/^typeof \S+ === '\w+'$/.test(text)) return text.replace(' === ', ' !== ');
  return /^[\w.]+\([\w[\], ]+\)$/.test(text) ? `!${text}` : `!(${text.replace(/\n/g, '\n  ')})`;
}

/** An arrow function. `head` is what stands before the arrow. */
function arrow(head: string, body: Body): string {
  if (Array.isArray(body)) return `${head} => {\n${indented(body.join('\n'))}\n}`;
  const text = textOf(body);
  return fitsLine(`${head} => ${text}`, 1) ? `${head} => ${text}` : `${head} =>\n${indented(text)}`;
}

export const functionOf = (body: Body): string =>
  arrow(`(${isConstant(body) ? '_' : 'v'}: any): boolean`, body);

/** A check that only calls a function is that function. */
export const callbackOf = (check: Term): string =>
  (typeof check === 'string' && /^(\w+)\(v\)$/.exec(check)?.[1]) ||
  arrow(isConstant(check) ? '()' : '(v)', check);

export const callOf = (name: string, ...args: string[]): string =>
  bracketed(`${name}(`, args, ')', 1);

/** Shares a long row out among functions, each of which the compiler reads by itself. */
function inPieces(operator: Operator, terms: readonly Term[]): Term {
  const pieces: Term[][] = [];
  let size = Infinity;
  for (const term of terms) {
    if (size + sizeOf(term) > LONGEST_ROW) {
      pieces.push([]);
      size = 0;
    }
    pieces[pieces.length - 1]!.push(term);
    size += sizeOf(term);
  }
  const parts = pieces.map((piece) => arrow('()', joined(operator, piece)));
  return `${bracketed('[', parts, ']', 1)}.${operator === '&&' ? 'every' : 'some'}((part) => part())`;
}

function joined(operator: Operator, given: readonly Term[]): Term {
  const neutral = String(operator === '&&');
  const flat = given.flatMap((term) =>
    typeof term !== 'string' && term.operator === operator ? term.terms : term,
  );
  // Only a constant or a repeat is dropped, so all that a term has asked for is still used.
  const terms = [...new Set(flat)].filter((term) => term !== neutral);
  // Bundlers warn of a condition that stands after the constant that decides.
  terms.sort((a, b) => +isConstant(a) - +isConstant(b));
  if (terms.length < 2) return terms[0] ?? neutral;
  const size = terms.reduce<number>((sum, term) => sum + sizeOf(term), 0);
  return size > LONGEST_ROW ? inPieces(operator, terms) : { operator, terms, size };
}

export const allOf = (terms: readonly Term[]): Term => joined('&&', terms);

export const anyOf = (terms: readonly Term[]): Term => joined('||', terms);

/** A check that is skipped where `excuse` holds. */
export const unless = (excuse: () => Term, check: Term): Term =>
  check === 'true' ? check : anyOf([excuse(), check]);
