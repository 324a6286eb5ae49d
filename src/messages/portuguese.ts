import { defineLanguage, type Language } from './define-language.js';

/**
 * Messages in Brazilian Portuguese for the person who fills in a form. A model translated them, and no
 * native speaker has reviewed them.
 *
 * @example
 * parse('ada@', isEmail, { message: portuguese }); // throws Informe um endereço de e-mail válido
 */
export const portuguese: Language = /* @__PURE__ */ defineLanguage({
  locale: 'pt-BR',

  required: 'Campo obrigatório',
  invalid: 'Informe um valor válido',
  unknownField: 'Este campo não é permitido',
  invalidName: 'Este nome não é permitido',
  tooDeep: 'Há níveis de aninhamento demais',

  text: 'Informe um texto',
  list: 'Informe uma lista',
  file: 'Escolha um arquivo',
  empty: 'Deixe este campo em branco',
  yesOrNo: 'Escolha sim ou não',
  checked: 'Marque esta caixa',
  unchecked: 'Desmarque esta caixa',
  choose: 'Escolha {}',
  chooseAny: 'Escolha uma das opções',

  number: 'Informe um número',
  wholeNumber: 'Informe um número inteiro',
  positiveWholeNumber: 'Informe um número inteiro maior que 0',
  fraction: 'Informe um número com casas decimais',
  positive: 'Informe um número maior que 0',
  negative: 'Informe um número menor que 0',
  nonNegative: 'Informe um número maior ou igual a 0',
  nonZero: 'Informe um número diferente de 0',
  fewerDigits: 'Informe um número com menos dígitos',
  noComma: 'Informe um número sem vírgulas',
  numberLike: 'Informe um número como {}',

  email: 'Informe um endereço de e-mail válido',
  url: 'Informe um endereço da web válido',
  uuid: 'Informe um UUID válido',
  ipv4: 'Informe um endereço IPv4 válido',
  ipv6: 'Informe um endereço IPv6 válido',
  base64: 'Informe um texto Base64 válido',
  json: 'Informe um JSON válido',
  base64Url: 'Informe um texto Base64URL válido',
  cidr: 'Informe um endereço IP com o tamanho do prefixo, como 192.0.2.0/24',
  duration: 'Informe uma duração como PT1H30M',
  hostname: 'Informe um nome de host válido',
  iban: 'Informe um IBAN válido, em maiúsculas e sem espaços',
  macAddress: 'Informe um endereço MAC válido',
  phone: 'Informe um número de telefone com + e o código do país, sem espaços',
  ulid: 'Informe um ULID válido',

  date: 'Informe uma data válida',
  time: 'Informe um horário válido',
  dateTime: 'Informe uma data e um horário válidos',
  yearFirst: 'Informe a data começando pelo ano, como 2030-12-31',
  fullYear: 'Informe o ano com quatro dígitos',
  clockChange: 'Este horário coincide com uma mudança de horário, escolha outro',

  minCharacters: {
    one: 'Digite pelo menos {} caractere',
    other: 'Digite pelo menos {} caracteres',
  },
  maxCharacters: { one: 'Digite no máximo {} caractere', other: 'Digite no máximo {} caracteres' },
  exactCharacters: {
    one: 'Digite exatamente {} caractere',
    other: 'Digite exatamente {} caracteres',
  },
  minItems: { one: 'Inclua pelo menos {} item', other: 'Inclua pelo menos {} itens' },
  maxItems: { one: 'Inclua no máximo {} item', other: 'Inclua no máximo {} itens' },
  exactItems: { one: 'Inclua exatamente {} item', other: 'Inclua exatamente {} itens' },
  minBytes: 'Escolha um arquivo de pelo menos {}',
  maxBytes: 'Escolha um arquivo de no máximo {}',
  exactBytes: 'Escolha um arquivo de exatamente {}',

  atLeast: 'Informe um número maior ou igual a {}',
  atMost: 'Informe um número menor ou igual a {}',
  greaterThan: 'Informe um número maior que {}',
  lessThan: 'Informe um número menor que {}',
  multipleOf: 'Informe um múltiplo de {}',
  notBefore: 'Informe uma data a partir de {}',
  notAfter: 'Informe uma data até {}',
  after: 'Informe uma data posterior a {}',
  before: 'Informe uma data anterior a {}',

  startsWith: 'Comece com “{}”',
  endsWith: 'Termine com “{}”',
  includes: 'Inclua “{}”',
  matches: 'Use o formato solicitado',
  uniqueItems: 'Remova os itens duplicados',
  uniqueBy: 'Este item já está na lista',
});
