import { explain, sample, toJsonSchema, typeText, type Guard, type Issue } from 'narrowly';
import { tryConvert } from 'narrowly/convert';
import type { Input, Report } from '../protocol.js';
import { evaluate } from './evaluate.js';
import { readJson } from './json.js';
import { faultOf, messageOf } from './mistake.js';
import { isConverter, type Subject } from './recorder.js';
import { show } from './show.js';

function orWhyNot(make: () => string): string {
  try {
    return make();
  } catch (error) {
    return messageOf(error);
  }
}

const schemaText = (subject: Subject['value'], io: 'input' | 'output'): string =>
  orWhyNot(() => JSON.stringify(toJsonSchema(subject, { io }), null, 2));

/** Not every guard has a sample, and not every sample survives being JSON. */
function sampleText(guard: Guard<unknown>): string | undefined {
  try {
    const text = JSON.stringify(sample(guard), null, 2);
    return guard(JSON.parse(text)) ? text : undefined;
  } catch {
    return undefined;
  }
}

const listed = (issues: readonly Issue[]): Report['issues'] =>
  issues.map(({ path, message }) => ({ path: path.map(String).join(' › ') || '(root)', message }));

export async function reportOn(input: Input): Promise<Report> {
  const report: Report = {};
  try {
    const { subject, subjects } = await evaluate(input, {
      onPrinted: (list) => (report.printed = list),
    });
    const { name, value: check } = subject;
    report.subject = name;
    report.subjects = subjects.map((one) => one.name);
    report.schema = schemaText(check, 'input');
    if (isConverter(check)) {
      report.outputSchema = schemaText(check, 'output');
      const result = tryConvert(readJson(input.json), check);
      report.issues = listed(result.ok ? [] : result.issues);
      if (result.ok) report.converted = show(result.value);
    } else {
      report.type = orWhyNot(() => typeText(check));
      try {
        report.issues = listed(explain(readJson(input.json), check));
      } finally {
        // Last, so that what the guard logs and remembers comes from the reader's value alone.
        report.printed = report.printed?.slice();
        report.sample = sampleText(check);
      }
    }
  } catch (error) {
    report.fault = faultOf(error);
  }
  return report;
}
