// The shapes of a small shop and its help desk, as source code in each library.

/**
 * In the order of their use. `a|b` is a choice of words, and a capital names an earlier shape. A key
 * that ends in `?` is optional, and a value may end in `[]`, in `{}` for a record, or in `?` for null.
 */
const SHAPES = {
  Money: 'amount number, currency EUR|USD|GBP',
  Address:
    'street string, unit? string, city string, region? string, postcode string, country string, primary boolean',
  Image: 'src string, alt string?, width number, height number, placeholder? string',
  User: 'id string, name string, email string, role admin|staff|customer, avatar Image?, verified boolean, createdAt string',
  Session:
    'token string, user User, expiresAt number, scopes string[], device? string, remember boolean',
  Preferences:
    'theme light|dark|system, locale string, timeZone string, newsletter boolean, flags boolean{}, pageSize? number',
  Team: 'id string, name string, owner User, members User[], plan free|pro|enterprise, seats number, archived boolean',
  Invitation:
    'id string, email string, teamId string, invitedBy User, accepted boolean, message? string, expiresAt number',
  Category:
    'id id, slug string, title string, parentId string?, position number, banner? Image, visible boolean',
  Variant:
    'sku string, label string, price Money, stock number, options string{}, weight? number, barcode string?',
  Product:
    'id id, title string, description string?, category Category, variants Variant[], images Image[], tags string[], published boolean',
  Review:
    'id string, productId id, author User, rating number, body string, helpful number, reply? string',
  Coupon:
    'code string, kind percent|fixed, value number, minimum? Money, uses number, endsAt string?, stackable boolean',
  CartLine: 'sku string, quantity number, unitPrice Money, giftWrap? boolean, note? string',
  Cart: 'id string, lines CartLine[], coupon Coupon?, subtotal Money, updatedAt string, guest boolean',
  Payment:
    'id string, method card|transfer|wallet, total Money, captured boolean, lastDigits? string, failure string?, paidAt string?',
  Shipment:
    'id string, carrier string, tracking string?, to Address, parcels number, status packed|sent|delivered, eta? string',
  Order:
    'id id, customer User, lines CartLine[], billing Address, payment Payment, shipments Shipment[], status open|paid|cancelled, placedAt string',
  Refund:
    'id string, orderId id, total Money, reason damaged|late|unwanted, approved boolean, comment? string',
  Invoice:
    'serial string, orderId id, net Money, tax Money, dueAt string, paid boolean, downloadUrl? string',
  Warehouse:
    'id number, name string, address Address, capacity number, levels number{}, manager User?, open boolean',
  Supplier:
    'id number, company string, contact string, phone? string, addresses Address[], leadDays number, active boolean',
  Attachment:
    'id string, fileName string, mimeType string, bytes number, preview Image?, scanned boolean',
  Comment:
    'id string, author User, body string, attachments Attachment[], internal boolean, editedAt string?, createdAt string',
  Ticket:
    'id number, subject string, priority low|normal|urgent, assignee User?, comments Comment[], labels string[], closedAt? string',
  Notification:
    'id string, title string, link? string, channel email|push|sms, read boolean, sentAt number',
  Webhook:
    'id string, url string, events string[], headers string{}, enabled boolean, failures number, secret? string',
  AuditEntry: 'actor User?, action string, target id, changes string{}, ip string, at number',
  SearchPage:
    'query string, hits Product[], total number, facets number{}, cursor string?, tookMs number',
  ApiError:
    'status number, code string, message string, fields? string{}, retryAfter? number, requestId string',
};

/**
 * @typedef {Record<'string' | 'number' | 'boolean' | 'id' | 'choice' | 'array' | 'record' | 'nullable' | 'optional' | 'object', string>} Dialect
 * How a library writes each part, with `$` for what is inside it.
 */

/** @type {Dialect} */
const NARROWLY = {
  string: 'x.isString',
  number: 'x.isNumber',
  boolean: 'x.isBoolean',
  id: 'x.isUnion(x.isString, x.isNumber)',
  choice: 'x.literal($)',
  array: 'x.arrayOf($)',
  record: 'x.recordOf(x.isString, $)',
  nullable: 'x.nullable($)',
  optional: 'x.optional($)',
  object: 'x.objectOf({ $ })',
};

/** @type {Dialect} */
const VALIBOT = {
  string: 'x.string()',
  number: 'x.number()',
  boolean: 'x.boolean()',
  id: 'x.union([x.string(), x.number()])',
  choice: 'x.picklist([$])',
  array: 'x.array($)',
  record: 'x.record(x.string(), $)',
  nullable: 'x.nullable($)',
  optional: 'x.optional($)',
  object: 'x.object({ $ })',
};

const DIALECTS = {
  narrowly: NARROWLY,
  valibot: VALIBOT,
  'zod/mini': { ...VALIBOT, choice: 'x.enum([$])' },
};

/** @type {(library: keyof typeof DIALECTS) => string} */
export function thirtyShapes(library) {
  const dialect = DIALECTS[library];
  /** @type {(part: keyof Dialect, inside: string) => string} */
  const write = (part, inside) => dialect[part].replace('$', inside);
  /** @type {(text: string) => string} */
  const valueOf = (text) => {
    if (text.endsWith('?')) return write('nullable', valueOf(text.slice(0, -1)));
    if (text.endsWith('[]')) return write('array', valueOf(text.slice(0, -2)));
    if (text.endsWith('{}')) return write('record', valueOf(text.slice(0, -2)));
    if (text.includes('|')) return write('choice', `'${text.replaceAll('|', "', '")}'`);
    return text in SHAPES ? text : write(/** @type {keyof Dialect} */ (text), '');
  };
  /** @type {(field: string) => string} */
  const fieldOf = (field) => {
    const [key = '', text = ''] = field.split(' ');
    return key.endsWith('?')
      ? `${key.slice(0, -1)}: ${write('optional', valueOf(text))}`
      : `${key}: ${valueOf(text)}`;
  };
  const shapes = Object.entries(SHAPES).map(
    ([name, fields]) =>
      `export const ${name} = ${write('object', fields.split(', ').map(fieldOf).join(', '))};`,
  );
  return [`import * as x from '${library}';`, ...shapes].join('\n');
}
