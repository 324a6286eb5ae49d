import type { RuleNode } from '../../core/internal/node.js';
import { forNewerKind, rowOf } from '../../inspect/internal/newer-copy.js';
import type { Phrases } from '../phrases.js';
import { converterSentence } from './converters.js';
import { fill, listText, numberText } from './format.js';
import { PREDICATE_PHRASES } from './predicates.js';
import type { PlainPhrase, Problem, Table } from './problem.js';
import { ruleSentence } from './rules.js';

/** More than these are no help in a sentence. */
const MOST_CHOICES = 6;

const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';

function choiceSentence(all: readonly unknown[], phrases: Phrases): string {
  // Leaving a field blank is not a choice to offer.
  const choices = [...new Set(all)].filter((choice) => !isBlank(choice));
  if (!choices.length) return phrases.empty;
  if (choices.every((choice) => typeof choice === 'boolean'))
    return phrases[choices.length > 1 ? 'yesOrNo' : choices[0] ? 'checked' : 'unchecked'];
  if (choices.length > MOST_CHOICES || choices.some((choice) => typeof choice === 'symbol'))
    return phrases.chooseAny;
  const texts = choices.map((choice) =>
    typeof choice === 'number' ? numberText(phrases.locale)(choice) : String(choice),
  );
  return fill(phrases.choose, listText(phrases.locale)(texts.join('\0')));
}

/** What the members of a union agree on, leaving aside those that only let the field be blank. */
function unionSentence(
  members: readonly Problem[],
  choices: readonly unknown[],
  phrases: Phrases,
): string {
  const sentences = new Set<string>();
  const isLiteral = (member: Problem): unknown => member.choices && !member.members;
  if (members.some(isLiteral)) sentences.add(choiceSentence(choices, phrases));
  for (const member of members) if (!isLiteral(member)) sentences.add(requestFor(member, phrases));
  if (sentences.size > 1) sentences.delete(phrases.empty);
  return sentences.size > 1 ? phrases.invalid : [...sentences][0]!;
}

function predicatePhrase(name: string, { code, received }: Problem): PlainPhrase | undefined {
  // A converter says this of a whole number, and the predicate of anything.
  if (name === 'safe integer' && code === 'not_convertible') return 'fewerDigits';
  const phrase = rowOf<string, PlainPhrase>(PREDICATE_PHRASES, name);
  // A number where text must not be empty is not a missing value.
  return phrase === 'required' && name.endsWith(' string') && received !== 'string'
    ? 'text'
    : phrase;
}

/** What the check that failed asks for. */
function requestFor(problem: Problem, phrases: Table): string {
  const { rule, members, choices, expected } = problem;
  if (members) return unionSentence(members, choices ?? [], phrases);
  if (rule) return ruleSentence(rule as RuleNode, problem, phrases);
  if (choices) return choiceSentence(choices, phrases);
  const phrase = predicatePhrase(expected, problem);
  return (phrase ? phrases[phrase] : converterSentence(expected, phrases)) ?? phrases.invalid;
}

const isLeftBlank = ({ value, received }: Problem): boolean =>
  value === '' || received === 'undefined' || received === 'null';

/** The sentence for an issue. The compiler asks for a case for each code. */
export function sentenceFor(problem: Problem, phrases: Phrases): string {
  switch (problem.code) {
    case 'missing_key':
      return phrases.required;
    case 'unknown_key':
      return phrases.unknownField;
    case 'wrong_key':
      return phrases.invalidName;
    case 'too_deep':
      return phrases.tooDeep;
    case 'wrong_type':
    case 'wrong_value':
    case 'wrong_tag':
    case 'failed_rule':
    case 'not_convertible':
      // A built-in rule speaks for itself, or `allRules` would say "Required" once for each.
      return !problem.rule && isLeftBlank(problem)
        ? phrases.required
        : requestFor(problem, phrases);
    default:
      return forNewerKind(problem.code, phrases.invalid);
  }
}
