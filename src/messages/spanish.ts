import { defineLanguage, type Language } from './define-language.js';

/**
 * Messages in Spanish for the person who fills in a form. A model translated them, and no
 * native speaker has reviewed them.
 *
 * @example
 * parse('ada@', isEmail, { message: spanish }); // throws Introduce una dirección de correo electrónico válida
 */
export const spanish: Language = /* @__PURE__ */ defineLanguage({
  locale: 'es',

  required: 'Campo obligatorio',
  invalid: 'Introduce un valor válido',
  unknownField: 'Este campo no está permitido',
  invalidName: 'Este nombre no está permitido',
  tooDeep: 'Hay demasiados niveles de anidación',

  text: 'Introduce un texto',
  list: 'Introduce una lista',
  file: 'Elige un archivo',
  empty: 'Deja este campo vacío',
  yesOrNo: 'Elige sí o no',
  checked: 'Marca esta casilla',
  unchecked: 'Desmarca esta casilla',
  choose: 'Elige {}',
  chooseAny: 'Elige una de las opciones',

  number: 'Introduce un número',
  wholeNumber: 'Introduce un número entero',
  positiveWholeNumber: 'Introduce un número entero mayor que 0',
  fraction: 'Introduce un número con decimales',
  positive: 'Introduce un número mayor que 0',
  negative: 'Introduce un número menor que 0',
  nonNegative: 'Introduce un número mayor o igual que 0',
  nonZero: 'Introduce un número distinto de 0',
  fewerDigits: 'Introduce un número con menos cifras',
  noComma: 'Introduce un número sin comas',
  numberLike: 'Introduce un número como {}',

  email: 'Introduce una dirección de correo electrónico válida',
  url: 'Introduce una dirección web válida',
  uuid: 'Introduce un UUID válido',
  ipv4: 'Introduce una dirección IPv4 válida',
  ipv6: 'Introduce una dirección IPv6 válida',
  base64: 'Introduce un texto Base64 válido',
  json: 'Introduce un JSON válido',
  base64Url: 'Introduce un texto Base64URL válido',
  cidr: 'Introduce una dirección IP con longitud de prefijo, como 192.0.2.0/24',
  duration: 'Introduce una duración como PT1H30M',
  hostname: 'Introduce un nombre de host válido',
  iban: 'Introduce un IBAN válido, en mayúsculas y sin espacios',
  macAddress: 'Introduce una dirección MAC válida',
  phone: 'Introduce un número de teléfono con + y el prefijo del país, sin espacios',
  ulid: 'Introduce un ULID válido',

  date: 'Introduce una fecha válida',
  time: 'Introduce una hora válida',
  dateTime: 'Introduce una fecha y una hora válidas',
  yearFirst: 'Introduce la fecha empezando por el año, como 2030-12-31',
  fullYear: 'Introduce el año con cuatro cifras',
  clockChange: 'Esta hora coincide con un cambio de horario, elige otra',

  minCharacters: {
    one: 'Introduce al menos {} carácter',
    other: 'Introduce al menos {} caracteres',
  },
  maxCharacters: {
    one: 'Introduce como máximo {} carácter',
    other: 'Introduce como máximo {} caracteres',
  },
  exactCharacters: {
    one: 'Introduce exactamente {} carácter',
    other: 'Introduce exactamente {} caracteres',
  },
  minItems: { one: 'Incluye al menos {} elemento', other: 'Incluye al menos {} elementos' },
  maxItems: { one: 'Incluye como máximo {} elemento', other: 'Incluye como máximo {} elementos' },
  exactItems: { one: 'Incluye exactamente {} elemento', other: 'Incluye exactamente {} elementos' },
  minBytes: 'Elige un archivo de al menos {}',
  maxBytes: 'Elige un archivo de {} como máximo',
  exactBytes: 'Elige un archivo de exactamente {}',

  atLeast: 'Introduce un número mayor o igual que {}',
  atMost: 'Introduce un número menor o igual que {}',
  greaterThan: 'Introduce un número mayor que {}',
  lessThan: 'Introduce un número menor que {}',
  multipleOf: 'Introduce un múltiplo de {}',
  notBefore: 'Introduce una fecha a partir del {}',
  notAfter: 'Introduce una fecha hasta el {}',
  after: 'Introduce una fecha posterior al {}',
  before: 'Introduce una fecha anterior al {}',

  startsWith: 'Empieza por «{}»',
  endsWith: 'Termina con «{}»',
  includes: 'Incluye «{}»',
  matches: 'Usa el formato solicitado',
  uniqueItems: 'Elimina los duplicados',
  uniqueBy: 'Este elemento ya está en la lista',
});
