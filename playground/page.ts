// Everything goes into the page as text, never as markup.
import type { Issue } from 'narrowly';
import { reportOn } from './report.js';

const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const guard = element<HTMLTextAreaElement>('guard');
const json = element<HTMLTextAreaElement>('json');

function itemFor({ path, message }: Issue): HTMLElement {
  const item = document.createElement('li');
  const place = document.createElement('code');
  place.textContent = path.map(String).join(' › ') || '(root)';
  item.append(place, message);
  return item;
}

function show(): void {
  const {
    verdict,
    passes = false,
    faulty,
    issues = [],
    type = '',
    schema = '',
  } = reportOn(guard.value, json.value);
  // A screen reader speaks each change of this one.
  if (element('verdict').textContent !== verdict) element('verdict').textContent = verdict;
  element('verdict').classList.toggle('passes', passes);
  element('issues').replaceChildren(...issues.map(itemFor));
  element('type').textContent = type;
  element('schema').textContent = schema;
  for (const input of [guard, json])
    input.setAttribute('aria-invalid', String(faulty === input.id));
}

for (const input of [guard, json]) input.addEventListener('input', show);
show();
