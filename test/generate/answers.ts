const user = { id: 1, name: 'a', email: null, roles: ['admin'] };
const odd = (more) => JSON.parse(`{"x-y":1,"0":4${more}}`);
const cyclic = { books: [] };
cyclic.books.push({ author: cyclic });

/** For each guard of the fixture, values that pass and values that fail. */
export const answersFor = ({ Money, Sealed, key }) => {
  const builtIns = {
    at: new Date(),
    index: new Map([['a', new Set([1])]]),
    bytes: new Uint8Array(),
    link: new URL('https://example.com'),
    place: { type: 'Point', coordinates: [1, 2] },
    done: Promise.resolve(),
  };
  const price = new Money('EUR', 1);
  return {
    isUser: [
      [user, { ...user, nick: 'b', email: 'a@example.com' }],
      [
        null,
        { ...user, id: '1' },
        { ...user, roles: ['x'] },
        { ...user, email: 'a' },
        { ...user, nick: null },
      ],
    ],
    isLevel: [
      [0, 5],
      [1, 'Low'],
    ],
    isColour: [['red'], ['Red']],
    isLiterals: [
      [-1, 2n, true, "it's", undefined],
      [false, 2, null],
    ],
    isOdd: [
      [{ ...odd(',"__proto__":2,"toString":3'), maybe: undefined }],
      [odd(',"__proto__":2,"toString":3'), odd(',"toString":3,"maybe":1')],
    ],
    isScores: [
      [{}, { a: 1 }],
      [{ a: '' }, [1]],
    ],
    isById: [[{ 1: '' }], [{ 1: 1 }, { a: '' }]],
    isMixed: [[{ id: 1, a: '' }], [{ id: '' }, { id: 1, a: null }]],
    isAttributes: [[{ id: 1, 'data-a': '' }], [{ id: 1, 'data-a': 1 }]],
    isFlags: [[{ admin: true, guest: false }], [{ admin: true }]],
    isPair: [
      [[''], ['', 1, true, false]],
      [[], ['', 1, 1]],
    ],
    isFramed: [
      [
        ['', true],
        ['', 1, 2, true],
      ],
      [[''], ['', 1], ['', true, true], [true]],
    ],
    isBoth: [[{ a: { x: 1, y: 2 }, b: 3 }], [{ a: { x: 1 } }]],
    isImpossible: [[], [{}, { kind: 'a' }]],
    isDrawing: [[{ others: ['', { kind: 'dot' }] }], [{ main: { kind: 'line' }, others: [] }]],
    isSize: [
      ['1px', '-1.5e3px'],
      ['px', '1 px', '1px\n'],
    ],
    isRoute: [
      ['/a/b/c.json', '//.xml'],
      ['/a.json', '/a/bxjson', '/'.repeat(200_000)],
    ],
    isShout: [['É1', ''], ['Aé']],
    isPatch: [[{}, { name: '' }], [{ email: 'a' }]],
    isLetters: [[{ item: ['a@example.com'] }], [{ item: ['a'] }]],
    isKinds: [['line', 'id'], ['dot']],
    isUserId: [[''], [1]],
    isTrusted: [[{ id: 1 }], [{}]],
    isKeyed: [[{ [key]: 1, [Symbol.iterator]() {} }], [{ [key]: 1 }, { [Symbol.iterator]() {} }]],
    isJson: [[{ a: [1, null, { b: '' }] }], [{ a: [undefined] }]],
    isAuthor: [[cyclic, { books: [{}] }], [{ books: [{ author: { books: [1] } }] }]],
    isBuiltIns: [
      [builtIns],
      [
        ...Object.keys(builtIns).map((name) => ({ ...builtIns, [name]: {} })),
        { ...builtIns, index: new Map([['a', new Set([''])]]) },
        { ...builtIns, index: Object.create(Map.prototype) },
      ],
    ],
    isSeries: [
      [[1], new Uint8Array(1), { length: 0 }],
      [[''], {}],
    ],
    isPriced: [
      [{ price }, { price, sealed: Sealed.make() }],
      [{ price: { ...price } }, { price: new Money('x', 1) }, { price, sealed: {} }],
    ],
    isCallable: [
      [Object.assign(() => {}, { version: 1 })],
      [() => {}, { version: 1 }, Object.assign(() => {}, { version: 1, note: 1 })],
    ],
    isNames: [[Object.assign([''], { owner: '' })], [[''], Object.assign([1], { owner: '' })]],
    isService: [
      [{ start() {}, ready: 1 }],
      [
        { start: 1, ready: 1 },
        { start() {}, stop: 1, ready: 1 },
      ],
    ],
    isPercent: [
      [0, 100, null],
      [-1, 101],
    ],
    isChain: [[[1, [null]]], [[], [[]], [[101]]]],
    isLimits: [
      [
        {},
        { age: 1, local: 'a@home', short: 'a@b.c', tags: ['a', 'b'], big: 10n, scores: { a: 1 } },
      ],
      [
        { age: 0 },
        { age: 1.5 },
        { local: 'a@work' },
        { short: 'a' },
        { short: 'a@example.com' },
        { tags: ['a', 'a'] },
        { tags: ['a', 'b', 'c'] },
        { big: 1n },
        { scores: {} },
      ],
    ],
    isApiMap: [[{ zoom: 1 }], [new Map()]],
  };
};
