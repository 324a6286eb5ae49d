import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import {
  fieldErrors,
  instanceOf,
  isString,
  literal,
  maxSize,
  refine,
  uniqueBy,
  withMessage,
} from 'narrowly';
import {
  fromForm,
  pipe,
  toArrayOf,
  toBoolean,
  toDateIn,
  toInteger,
  toObjectOf,
  toOptional,
  trimmed,
  tryConvert,
  withDefault,
} from 'narrowly/convert';

const page = (attributes: string) => `<!doctype html>
<form action="/order" ${attributes}>
  <input name="name">
  <textarea name="note"></textarea>
  <input name="tip" type="number">
  <input name="due" type="datetime-local">
  <input name="gift" type="checkbox">
  <input name="news" type="hidden" value="0"><input name="news" type="checkbox" value="1">
  <select name="extras" multiple><option>bag</option><option>card</option><option>wrap</option></select>
  ${[0, 1, 2].map((row) => `<input name="lines[${row}].sku"><input name="lines[${row}][count]">`).join('')}
  <input name="logo" type="file">
  <button>Order</button>
</form>`;

const toLine = toObjectOf({
  sku: withMessage(trimmed, 'Name the item'),
  count: withDefault(toInteger, 1),
});

const toOrder = fromForm(
  toObjectOf({
    name: withMessage(trimmed, 'Enter your name'),
    note: toOptional(isString),
    tip: withDefault(toInteger, 0),
    due: toOptional(toDateIn({ timeZone: 'Europe/Paris' })),
    gift: toBoolean,
    news: toBoolean,
    extras: toArrayOf(literal('bag', 'card', 'wrap')),
    lines: pipe(toArrayOf(toLine), withMessage(uniqueBy('sku'), 'Listed twice')),
    logo: toOptional(refine(instanceOf(File), withMessage(maxSize(100), 'Too large'))),
  }),
);

async function answer(form: FormData | URLSearchParams) {
  const result = tryConvert(form, toOrder);
  if (!result.ok) return { errors: fieldErrors(result.issues) };
  const { logo, ...order } = result.value;
  order satisfies {
    tip: number;
    due?: Date;
    gift: boolean;
    lines: { sku: string; count: number }[];
  };
  return { ...order, logo: logo && `${logo.name}: ${await logo.text()}` };
}

const FORMS: Record<string, string> = {
  '/multipart': 'method="post" enctype="multipart/form-data"',
  '/urlencoded': 'method="post"',
  '/query': 'method="get"',
};

export const server = createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url!, 'http://127.0.0.1');
  if (pathname !== '/order') {
    response.setHeader('content-type', 'text/html; charset=utf-8').end(page(FORMS[pathname] ?? ''));
    return;
  }
  const headers = { 'content-type': request.headers['content-type'] ?? '' };
  const body = new Response(new Uint8Array(await buffer(request)), { headers });
  const form = request.method === 'GET' ? searchParams : await body.formData();
  response
    .setHeader('content-type', 'text/plain; charset=utf-8')
    .end(JSON.stringify(await answer(form)));
});
