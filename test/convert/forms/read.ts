import { fromForm, toObjectOf, tryConvert } from 'narrowly/convert';

/** The value, or each issue as `path code`. */
export function read(form, shape, options) {
  const converter = typeof shape === 'function' || shape['~convert'] ? shape : toObjectOf(shape);
  const result = tryConvert(
    typeof form === 'string' ? new URLSearchParams(form) : form,
    fromForm(converter, options),
  );
  return result.ok
    ? result.value
    : result.issues.map(({ path, code }) => `${path.join('.')} ${code}`);
}

export function formOf(...entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}
