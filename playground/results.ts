import { create, element, enable, say } from './dom.js';
import {
  LANGUAGES,
  MOST_ISSUES,
  type Block,
  type Fault,
  type Report,
  type Speed,
  type Timing,
} from './protocol.js';

/** Laying out more than this would freeze the page. */
const LONGEST_TEXT = 200_000;

const cut = (text: string): string =>
  text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}… The rest is left out.` : text;

export const faultText = ({ input, message }: Fault): string =>
  `The ${input === 'json' ? 'JSON' : 'guard'} has an error: ${message}`;

export function showVerdict(text: string, tone: 'passes' | 'fails' | 'waits'): void {
  say('verdict', cut(text));
  element('verdict').className = tone;
}

/** On a narrow screen the results lie below the editors. Where the verdict can be seen, nothing moves. */
export function revealVerdict(): void {
  const { top, bottom } = element('verdict').getBoundingClientRect();
  if (top < 0 || bottom > innerHeight) element('results').scrollIntoView();
}

function showBlock(id: string, block: Block | undefined): void {
  element(id).textContent = cut(block?.text ?? '');
  element(id).hidden = block?.text === undefined;
  element(`${id}-note`).textContent = cut(block?.note ?? '');
  element(id).parentElement!.hidden = !block;
}

/** A link may name a language that this page lacks, whose issues then have the default messages. */
export function showLanguage(name = ''): void {
  const [tag] = Object.hasOwn(LANGUAGES, name) ? LANGUAGES[name]! : [];
  element<HTMLSelectElement>('language').value = tag ? name : '';
  element('issues').lang = tag ?? 'en';
  say('language-hint', tag ? `In code: { message: ${name} }, from narrowly/messages` : '');
}

export function showSubjects({ subject = '', subjects = [] }: Report): void {
  const select = element<HTMLSelectElement>('subject');
  select.replaceChildren(
    ...subjects.map((name) => new Option(name, name, false, name === subject)),
  );
  element('subject-choice').hidden = subjects.length < 2;
  element('only-subject').textContent = subjects.length === 1 ? `Checking ${subject}` : '';
}

/** Shows what lies below the verdict. An empty one clears the results. */
export function showDetails(report: Report): void {
  const { issues = [], printed = [], passedOver = [], whyNoSample } = report;
  const others = passedOver.join(' and ');
  say(
    'verdict-note',
    others && `${others} gave no true or false, so ${report.subject} was checked.`,
  );
  element('issues').replaceChildren(
    ...issues
      .slice(0, MOST_ISSUES)
      .map(({ path, message }) => create('li', create('code', cut(path)), cut(message))),
  );
  element('printed').replaceChildren(
    ...printed.map(({ line, text }) =>
      create('li', create('span', `Line ${line}`), create('code', text)),
    ),
  );
  element('printed').parentElement!.hidden = !printed.length;
  showBlock('converted', report.converted);
  showBlock('encoded', report.encoded);
  showBlock('type', report.type);
  element('type-title').textContent = report.outputSchema ? 'Type of the result' : 'Type';
  showBlock('schema', report.schema);
  showBlock('output-schema', report.outputSchema);
  element('schema-title').textContent = report.outputSchema
    ? 'JSON Schema of the input'
    : 'JSON Schema';
  enable('sample', report.sample !== undefined);
  say(
    'sample-hint',
    whyNoSample
      ? `There is no sample: ${whyNoSample}. Give one with described(guard, { examples: [value] }).`
      : '',
  );
  enable('measure', !!report.issues);
}

function failureText(count: number): string {
  if (count > MOST_ISSUES) return `Fails, with many issues. These are the first ${MOST_ISSUES}`;
  return `Fails, with ${count} issue${count > 1 ? 's' : ''}`;
}

export function showReport(report: Report): void {
  const count = report.issues?.length;
  if (report.fault) showVerdict(faultText(report.fault), 'fails');
  else if (count) showVerdict(failureText(count), 'fails');
  else showVerdict('Passes', 'passes');
  showSubjects(report);
  showDetails(report);
}

const figure = (value: number, digits: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: digits });

function unitFor(nanoseconds: number): readonly [name: string, size: number] {
  if (nanoseconds < 1e4) return ['ns', 1];
  return nanoseconds < 1e7 ? ['µs', 1e3] : ['ms', 1e6];
}

function rowsFor(timings: readonly Timing[]): HTMLElement[] {
  const medians = timings.map(({ median }) => median);
  const [unit, size] = unitFor(Math.min(...medians));
  return timings.map(({ form, median, fastest, slowest }) => {
    const name = create('th', form);
    name.scope = 'row';
    const bar = create('span');
    bar.className = 'bar';
    bar.style.width = `${(100 * Math.min(...medians)) / median}%`;
    return create(
      'tr',
      name,
      create('td', `${figure(median / size, 3)} ${unit}`),
      create('td', `${figure(fastest / size, 3)}–${figure(slowest / size, 3)}`),
      create('td', `${figure(medians[0]! / median, 2)}×`, bar),
    );
  });
}

/** With no figures, it clears those that were there. */
export function showSpeed(status: string, { timings = [], notes = [] }: Speed = {}): void {
  say('speed-status', cut(status));
  element('timings').replaceChildren(...rowsFor(timings));
  element('speed').hidden = !timings.length;
  element('speed-notes').replaceChildren(...notes.map((note) => create('p', note)));
}
