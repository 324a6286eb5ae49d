import { explain, type ExplainOptions, type Guard, type Issue } from 'narrowly';
import { tryConvertAsync } from 'narrowly/convert';
import { LANGUAGES, MOST_ISSUES, type Input, type Report } from '../protocol.js';
import { evaluate } from './evaluate.js';
import { readJson } from './json.js';
import { load } from './library.js';
import { faultOf } from './mistake.js';
import { asGuard, withOwnFunctionsChecked } from './own-functions.js';
import { isConverter, isFromLibrary, type Subject } from './recorder.js';
import { show } from './show.js';
import { encodedBlock, sampleOf, schemaBlock, typeBlock } from './views.js';

const listed = (issues: readonly Issue[]): Report['issues'] =>
  issues.map(({ path, message }) => ({ path: path.map(String).join(' › ') || '(root)', message }));

function optionsFor({ language = '' }: Input): ExplainOptions {
  const message = Object.hasOwn(LANGUAGES, language)
    ? (load('narrowly/messages')[language] as ExplainOptions['message'])
    : undefined;
  // One more than the page shows tells whether there are more.
  return { message, maxIssues: MOST_ISSUES + 1 };
}

/** Adds the verdict on the reader's JSON to the report. */
async function judge(check: Subject['value'], input: Input, report: Report): Promise<void> {
  let converted: { value: unknown } | undefined;
  try {
    const [value, options] = [readJson(input.json), optionsFor(input)];
    if (isConverter(check)) {
      const result = await tryConvertAsync(value, check, options);
      report.issues = listed(result.ok ? [] : result.issues);
      if (result.ok) converted = result;
    } else report.issues = listed(explain(value, check, options));
  } finally {
    // What the code logs from here on is not about the reader's value.
    report.printed = report.printed?.slice();
  }
  if (converted && isConverter(check)) {
    report.converted = { text: show(converted.value) };
    report.encoded = encodedBlock(converted.value, check);
  }
}

export async function reportOn(input: Input): Promise<Report> {
  const report: Report = {};
  let check: Subject['value'] | undefined;
  try {
    const { subject, subjects, passedOver } = await evaluate(input, {
      swap: withOwnFunctionsChecked,
      onPrinted: (list) => (report.printed = list),
    });
    report.subject = subject.name;
    report.subjects = subjects.map(({ name }) => name);
    report.passedOver = passedOver;
    check = isFromLibrary(subject.value) ? subject.value : asGuard(subject.value as Guard<unknown>);
    await judge(check, input, report);
  } catch (error) {
    report.fault = faultOf(error);
  }
  if (!check) return report;
  // These may call the guard too. They come last, so that what it remembers cannot change the verdict.
  report.type = typeBlock(check);
  report.schema = schemaBlock(check, 'input');
  if (isConverter(check)) report.outputSchema = schemaBlock(check, 'output');
  return report.fault?.input === 'guard' ? report : { ...report, ...(await sampleOf(check)) };
}
