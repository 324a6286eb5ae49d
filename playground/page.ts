// Holds what the reader has entered, and decides when it runs and when it is saved.
import { create, element, enable, onPress, say } from './dom.js';
import { loadDraft, saveDraft, type Work } from './draft.js';
import { createEditor, JSON_TEXT, TYPESCRIPT } from './editor.js';
import { EXAMPLES } from './examples.js';
import { fragmentOf, inputIn } from './link.js';
import { LANGUAGES, type Fault, type Input } from './protocol.js';
import {
  faultText,
  revealVerdict,
  showDetails,
  showLanguage,
  showReport,
  showSpeed,
  showSubjects,
  showVerdict,
} from './results.js';
import { cancel, forbidMoreScripts, run } from './sandbox.js';

const TYPING_PAUSE = 200;
/** Safari refuses more than about three changes of the address a second. */
const LINK_PAUSE = 400;
/** A quicker run does not say that it is running, which would only flicker. */
const SLOW_RUN = 700;

const handlers = { onEdit: changed, onRun: agreeAndCheck };
const editors = {
  guard: createEditor('guard', TYPESCRIPT, handlers),
  json: createEditor('json', JSON_TEXT, handlers),
};

let subject: string | undefined;
let language: string | undefined;
let mayRun = false;
let replaced: readonly Work[] = [];
let sample: string | undefined;
/** The sample that was last put into the editor. It is not the reader's text, so it is not kept. */
let usedSample: string | undefined;
/** Goes up with each change, so that slow work can tell that it is out of date. */
let revision = 0;
let running: 'report' | 'speed' | undefined;
let checkTimer: ReturnType<typeof setTimeout> | undefined;
let linkTimer: ReturnType<typeof setTimeout> | undefined;

const input = (): Input => ({
  code: editors.guard.text(),
  json: editors.json.text(),
  subject,
  language,
});
const isSame = (a: Input, b: Input): boolean => a.code === b.code && a.json === b.json;
const keepDraft = (): boolean =>
  saveDraft({ fragment: location.hash, work: { input: input(), mayRun }, replaced });

function setRunning(task: typeof running): void {
  running = task;
  enable('stop', task === 'speed');
  say('measure', task === 'speed' ? 'Stop measuring' : 'Measure speed');
  element('results').setAttribute('aria-busy', String(task === 'report'));
}

function halt(): void {
  clearTimeout(checkTimer);
  cancel();
  setRunning(undefined);
}

function markFault(fault?: Fault): void {
  for (const [id, editor] of Object.entries(editors)) editor.mark(fault?.input === id, fault?.line);
}

function showNoReport(why: string, tone: 'fails' | 'waits'): void {
  showVerdict(why, tone);
  showDetails({});
  markFault();
}

/** Resolves to whether it ran to its end, and nothing newer took its place. */
async function check(): Promise<boolean> {
  halt();
  showSpeed('');
  setRunning('report');
  const slow = setTimeout(() => {
    showNoReport('Running…', 'waits');
    enable('stop', true);
  }, SLOW_RUN);
  const outcome = await run('report', input());
  clearTimeout(slow);
  if ('cancelled' in outcome) return false;
  setRunning(undefined);
  if ('failure' in outcome) {
    showNoReport(outcome.failure, 'fails');
    return true;
  }
  sample = outcome.answer.sample;
  // A choice whose guard is gone must not come back with a later one of that name.
  if (subject && outcome.answer.subjects?.includes(subject) === false) subject = undefined;
  showReport(outcome.answer);
  markFault(outcome.answer.fault);
  return true;
}

async function measure(): Promise<void> {
  if (!mayRun || running) return;
  setRunning('speed');
  showSpeed('Measuring, for a few seconds…');
  const outcome = await run('speed', input());
  if ('cancelled' in outcome) return;
  setRunning(undefined);
  if ('failure' in outcome) return showSpeed(outcome.failure);
  const { fault } = outcome.answer;
  showSpeed(fault ? faultText(fault) : 'Measured in this browser.', outcome.answer);
}

function stop(): void {
  if (running === 'speed') showSpeed('Stopped.');
  else showNoReport('Stopped.', 'waits');
  halt();
}

async function agreeAndCheck(): Promise<void> {
  mayRun = true;
  element('from-link').hidden = true;
  keepDraft();
  if (await check()) revealVerdict();
}

/** Brings the results in line with the text. */
function refresh(pause: number): void {
  revision++;
  halt();
  showSpeed('');
  element('from-link').hidden = mayRun;
  showLanguage(language);
  element('restore').hidden = !replaced.length;
  for (const [index, button] of [...element('examples').querySelectorAll('button')].entries())
    button.setAttribute('aria-current', String(isSame(EXAMPLES[index]!, input())));
  if (!mayRun) return showNoReport('Not run yet.', 'waits');
  setRunning('report');
  checkTimer = setTimeout(check, pause);
}

/** Whether the address now holds the text. */
async function writeLink(): Promise<boolean> {
  clearTimeout(linkTimer);
  const started = revision;
  const fragment = await fragmentOf(input());
  if (started !== revision) return false;
  history.replaceState(null, '', fragment ?? location.pathname + location.search);
  const isKept = keepDraft();
  if (!fragment)
    say(
      'notice',
      `This text is too large for a link${isKept ? '' : ', and a reload would lose it'}.`,
    );
  return !!fragment;
}

function changed(pause = TYPING_PAUSE): void {
  say('notice', '');
  refresh(pause);
  keepDraft();
  clearTimeout(linkTimer);
  linkTimer = setTimeout(writeLink, LINK_PAUSE);
}

function load(work: Work): void {
  editors.guard.load(work.input.code);
  editors.json.load(work.input.json);
  subject = work.input.subject;
  mayRun = work.mayRun;
  if (!mayRun) showSubjects({});
}

/** The current work, unless it would still be at hand after `next` had taken its place. */
function worthKeeping(next: Work): Work[] {
  const current = input();
  const wholeTexts = replaced.filter(({ isJsonOnly }) => !isJsonOnly);
  const atHand = [...EXAMPLES, next.input, ...wholeTexts.map((work) => work.input)];
  return atHand.some((known) => isSame(known, current)) ? [] : [{ input: current, mayRun }];
}

function replaceWith(work: Work): void {
  replaced = [...replaced, ...worthKeeping(work)];
  load(work);
  changed(0);
}

/** The current JSON, unless it would still be at hand after `next` had taken its place. */
function jsonWorthKeeping(next: string): Work[] {
  const current = input();
  const isAtHand =
    [next, usedSample].includes(current.json) ||
    EXAMPLES.some((example) => isSame(example, current)) ||
    replaced.some((work) => work.isJsonOnly && work.input.json === current.json);
  return isAtHand ? [] : [{ input: current, mayRun, isJsonOnly: true }];
}

function useSample(text: string): void {
  replaced = [...replaced, ...jsonWorthKeeping(text)];
  editors.json.load((usedSample = text));
  changed(0);
}

/** What this replaces goes to the back, so that pressing on comes round to every text. */
function restore(): void {
  const work = replaced.at(-1)!;
  const { json } = work.input;
  const kept = work.isJsonOnly ? jsonWorthKeeping(json) : worthKeeping(work);
  replaced = [...kept, ...replaced.slice(0, -1)];
  if (work.isJsonOnly) editors.json.load(json);
  else load(work);
  changed(0);
  if (!replaced.length) element(work.isJsonOnly ? 'json' : 'guard').focus();
}

async function copyLink(): Promise<void> {
  if (!(await writeLink())) return;
  try {
    await navigator.clipboard.writeText(location.href);
    say('notice', 'The link is copied.');
  } catch {
    say('notice', 'The browser refused to copy. The link is in the address bar.');
  }
}

async function openLink(): Promise<void> {
  const fragment = location.hash;
  clearTimeout(linkTimer);
  revision++;
  const linked = await inputIn(fragment);
  if (fragment !== location.hash) return;
  if (linked) {
    language = linked.language;
    return replaceWith({ input: linked, mayRun: false });
  }
  refresh(0);
  keepDraft();
  if (fragment)
    say(
      'notice',
      'This link cannot be read: it may have been cut short or altered. Nothing was loaded from it.',
    );
}

forbidMoreScripts();
for (const example of EXAMPLES) {
  const button = create('button', example.title);
  button.addEventListener('click', () => replaceWith({ input: example, mayRun: true }));
  element('examples').append(button);
}
onPress('run', agreeAndCheck);
onPress('run-link', () => {
  void agreeAndCheck();
  element('run').focus();
});
onPress('stop', stop);
onPress('measure', () => (running === 'speed' ? stop() : measure()));
onPress('copy', copyLink);
onPress('restore', restore);
onPress('sample', () => {
  // While a run is under way, the sample is that of an earlier guard.
  if (running !== 'report') useSample(sample!);
});
element('subject').addEventListener('change', () => {
  subject = element<HTMLSelectElement>('subject').value;
  changed(0);
});
for (const [name, [tag, title]] of Object.entries(LANGUAGES))
  element('language').append(Object.assign(new Option(title, name), { lang: tag }));
element('language').addEventListener('change', () => {
  language = element<HTMLSelectElement>('language').value || undefined;
  changed(0);
});
addEventListener('hashchange', openLink);

const draft = loadDraft();
replaced = draft?.replaced ?? [];
language = draft?.work.input.language;
load(draft?.work ?? { input: EXAMPLES[0], mayRun: true });
if (draft?.fragment === location.hash) changed(0);
else void openLink();
