import { defineLanguage, type Language } from './define-language.js';

/**
 * Messages in French for the person who fills in a form. A model translated them, and no
 * native speaker has reviewed them.
 *
 * @example
 * parse('ada@', isEmail, { message: french }); // throws Saisissez une adresse e-mail valide
 */
export const french: Language = /* @__PURE__ */ defineLanguage({
  locale: 'fr',

  required: 'Champ obligatoire',
  invalid: 'Saisissez une valeur valide',
  unknownField: 'Ce champ n’est pas autorisé',
  invalidName: 'Ce nom n’est pas autorisé',
  tooDeep: 'Les données ont trop de niveaux d’imbrication',

  text: 'Saisissez du texte',
  list: 'Saisissez une liste',
  file: 'Choisissez un fichier',
  empty: 'Laissez ce champ vide',
  yesOrNo: 'Choisissez oui ou non',
  checked: 'Cochez cette case',
  unchecked: 'Décochez cette case',
  choose: 'Choisissez {}',
  chooseAny: 'Choisissez l’une des options',

  number: 'Saisissez un nombre',
  wholeNumber: 'Saisissez un nombre entier',
  positiveWholeNumber: 'Saisissez un nombre entier supérieur à 0',
  fraction: 'Saisissez un nombre avec des décimales',
  positive: 'Saisissez un nombre supérieur à 0',
  negative: 'Saisissez un nombre inférieur à 0',
  nonNegative: 'Saisissez un nombre supérieur ou égal à 0',
  nonZero: 'Saisissez un nombre différent de 0',
  fewerDigits: 'Saisissez un nombre avec moins de chiffres',
  noComma: 'Saisissez un nombre sans virgule',
  numberLike: 'Saisissez un nombre comme {}',

  email: 'Saisissez une adresse e-mail valide',
  url: 'Saisissez une adresse web valide',
  uuid: 'Saisissez un UUID valide',
  ipv4: 'Saisissez une adresse IPv4 valide',
  ipv6: 'Saisissez une adresse IPv6 valide',
  base64: 'Saisissez un texte Base64 valide',
  json: 'Saisissez du JSON valide',
  base64Url: 'Saisissez un texte Base64URL valide',
  cidr: 'Saisissez une adresse IP avec une longueur de préfixe, comme 192.0.2.0/24',
  duration: 'Saisissez une durée comme PT1H30M',
  hostname: 'Saisissez un nom d’hôte valide',
  iban: 'Saisissez un IBAN valide, en majuscules et sans espaces',
  macAddress: 'Saisissez une adresse MAC valide',
  phone: 'Saisissez un numéro de téléphone avec + et l’indicatif du pays, sans espaces',
  ulid: 'Saisissez un ULID valide',

  date: 'Saisissez une date valide',
  time: 'Saisissez une heure valide',
  dateTime: 'Saisissez une date et une heure valides',
  yearFirst: 'Saisissez la date en commençant par l’année, comme 2030-12-31',
  fullYear: 'Saisissez l’année avec quatre chiffres',
  clockChange: 'Cette heure tombe pendant un changement d’heure, choisissez-en une autre',

  minCharacters: {
    one: 'Saisissez au moins {} caractère',
    other: 'Saisissez au moins {} caractères',
  },
  maxCharacters: {
    one: 'Saisissez au plus {} caractère',
    other: 'Saisissez au plus {} caractères',
  },
  exactCharacters: {
    one: 'Saisissez exactement {} caractère',
    other: 'Saisissez exactement {} caractères',
  },
  minItems: { one: 'Indiquez au moins {} élément', other: 'Indiquez au moins {} éléments' },
  maxItems: { one: 'Indiquez au plus {} élément', other: 'Indiquez au plus {} éléments' },
  exactItems: { one: 'Indiquez exactement {} élément', other: 'Indiquez exactement {} éléments' },
  minBytes: 'Choisissez un fichier d’au moins {}',
  maxBytes: 'Choisissez un fichier d’au plus {}',
  exactBytes: 'Choisissez un fichier d’exactement {}',

  atLeast: 'Saisissez un nombre supérieur ou égal à {}',
  atMost: 'Saisissez un nombre inférieur ou égal à {}',
  greaterThan: 'Saisissez un nombre supérieur à {}',
  lessThan: 'Saisissez un nombre inférieur à {}',
  multipleOf: 'Saisissez un multiple de {}',
  notBefore: 'Saisissez une date à partir du {}',
  notAfter: 'Saisissez une date jusqu’au {}',
  after: 'Saisissez une date postérieure au {}',
  before: 'Saisissez une date antérieure au {}',

  startsWith: 'Commencez par «\u00a0{}\u00a0»',
  endsWith: 'Terminez par «\u00a0{}\u00a0»',
  includes: 'Incluez «\u00a0{}\u00a0»',
  matches: 'Respectez le format demandé',
  uniqueItems: 'Supprimez les doublons',
  uniqueBy: 'Cet élément figure déjà dans la liste',
});
