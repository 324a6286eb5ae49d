import { defineLanguage, type Language } from './define-language.js';

/**
 * Messages in German for the person who fills in a form. A model translated them, and no
 * native speaker has reviewed them.
 *
 * @example
 * parse('ada@', isEmail, { message: german }); // throws Geben Sie eine gültige E-Mail-Adresse ein
 */
export const german: Language = /* @__PURE__ */ defineLanguage({
  locale: 'de',

  required: 'Pflichtfeld',
  invalid: 'Geben Sie einen gültigen Wert ein',
  unknownField: 'Dieses Feld ist nicht erlaubt',
  invalidName: 'Dieser Name ist nicht erlaubt',
  tooDeep: 'Die Angaben sind zu tief verschachtelt',

  text: 'Geben Sie einen Text ein',
  list: 'Geben Sie eine Liste ein',
  file: 'Wählen Sie eine Datei aus',
  empty: 'Lassen Sie dieses Feld leer',
  yesOrNo: 'Wählen Sie Ja oder Nein',
  checked: 'Kreuzen Sie dieses Kästchen an',
  unchecked: 'Kreuzen Sie dieses Kästchen nicht an',
  choose: 'Wählen Sie {}',
  chooseAny: 'Wählen Sie eine der Optionen',

  number: 'Geben Sie eine Zahl ein',
  wholeNumber: 'Geben Sie eine ganze Zahl ein',
  positiveWholeNumber: 'Geben Sie eine ganze Zahl größer als 0 ein',
  fraction: 'Geben Sie eine Zahl mit Nachkommastellen ein',
  positive: 'Geben Sie eine Zahl größer als 0 ein',
  negative: 'Geben Sie eine Zahl kleiner als 0 ein',
  nonNegative: 'Geben Sie mindestens 0 ein',
  nonZero: 'Geben Sie eine andere Zahl als 0 ein',
  fewerDigits: 'Geben Sie eine Zahl mit weniger Stellen ein',
  noComma: 'Geben Sie eine Zahl ohne Komma ein',
  numberLike: 'Geben Sie eine Zahl wie {} ein',

  email: 'Geben Sie eine gültige E-Mail-Adresse ein',
  url: 'Geben Sie eine gültige Webadresse ein',
  uuid: 'Geben Sie eine gültige UUID ein',
  ipv4: 'Geben Sie eine gültige IPv4-Adresse ein',
  ipv6: 'Geben Sie eine gültige IPv6-Adresse ein',
  base64: 'Geben Sie gültigen Base64-Text ein',
  json: 'Geben Sie gültiges JSON ein',
  base64Url: 'Geben Sie gültigen Base64URL-Text ein',
  cidr: 'Geben Sie eine IP-Adresse mit Präfixlänge ein, etwa 192.0.2.0/24',
  duration: 'Geben Sie eine Dauer wie PT1H30M ein',
  hostname: 'Geben Sie einen gültigen Hostnamen ein',
  iban: 'Geben Sie eine gültige IBAN in Großbuchstaben und ohne Leerzeichen ein',
  macAddress: 'Geben Sie eine gültige MAC-Adresse ein',
  phone: 'Geben Sie eine Telefonnummer mit + und Ländervorwahl ohne Leerzeichen ein',
  ulid: 'Geben Sie eine gültige ULID ein',

  date: 'Geben Sie ein gültiges Datum ein',
  time: 'Geben Sie eine gültige Uhrzeit ein',
  dateTime: 'Geben Sie ein gültiges Datum mit Uhrzeit ein',
  yearFirst: 'Geben Sie das Datum mit dem Jahr zuerst ein, etwa 2030-12-31',
  fullYear: 'Geben Sie das Jahr vierstellig ein',
  clockChange: 'Zu dieser Zeit wird die Uhr umgestellt, wählen Sie eine andere',

  minCharacters: 'Geben Sie mindestens {} Zeichen ein',
  maxCharacters: 'Geben Sie höchstens {} Zeichen ein',
  exactCharacters: 'Geben Sie genau {} Zeichen ein',
  minItems: {
    one: 'Geben Sie mindestens {} Eintrag an',
    other: 'Geben Sie mindestens {} Einträge an',
  },
  maxItems: {
    one: 'Geben Sie höchstens {} Eintrag an',
    other: 'Geben Sie höchstens {} Einträge an',
  },
  exactItems: { one: 'Geben Sie genau {} Eintrag an', other: 'Geben Sie genau {} Einträge an' },
  minBytes: 'Wählen Sie eine Datei mit mindestens {}',
  maxBytes: 'Wählen Sie eine Datei mit höchstens {}',
  exactBytes: 'Wählen Sie eine Datei mit genau {}',

  atLeast: 'Geben Sie mindestens {} ein',
  atMost: 'Geben Sie höchstens {} ein',
  greaterThan: 'Geben Sie eine Zahl größer als {} ein',
  lessThan: 'Geben Sie eine Zahl kleiner als {} ein',
  multipleOf: 'Geben Sie ein Vielfaches von {} ein',
  notBefore: 'Geben Sie ein Datum ab dem {} ein',
  notAfter: 'Geben Sie ein Datum bis zum {} ein',
  after: 'Geben Sie ein Datum nach dem {} ein',
  before: 'Geben Sie ein Datum vor dem {} ein',

  startsWith: 'Beginnen Sie mit „{}“',
  endsWith: 'Enden Sie mit „{}“',
  includes: 'Die Eingabe muss „{}“ enthalten',
  matches: 'Verwenden Sie das verlangte Format',
  uniqueItems: 'Entfernen Sie doppelte Einträge',
  uniqueBy: 'Dieser Eintrag ist bereits vorhanden',
});
