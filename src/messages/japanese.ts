import { defineLanguage, type Language } from './define-language.js';

/**
 * Messages in Japanese for the person who fills in a form. A model translated them, and no
 * native speaker has reviewed them.
 *
 * @example
 * parse('ada@', isEmail, { message: japanese }); // throws 有効なメールアドレスを入力してください
 */
export const japanese: Language = /* @__PURE__ */ defineLanguage({
  locale: 'ja',

  required: '必須項目です',
  invalid: '有効な値を入力してください',
  unknownField: 'この項目は指定できません',
  invalidName: 'この名前は使用できません',
  tooDeep: '階層が深すぎます',

  text: 'テキストを入力してください',
  list: 'リストを入力してください',
  file: 'ファイルを選択してください',
  empty: '空欄のままにしてください',
  yesOrNo: '「はい」か「いいえ」を選択してください',
  checked: 'チェックを入れてください',
  unchecked: 'チェックを外してください',
  choose: '{}を選択してください',
  chooseAny: '選択肢の中から選んでください',

  number: '数値を入力してください',
  wholeNumber: '整数を入力してください',
  positiveWholeNumber: '1以上の整数を入力してください',
  fraction: '小数を入力してください',
  positive: '0より大きい数値を入力してください',
  negative: '0より小さい数値を入力してください',
  nonNegative: '0以上の数値を入力してください',
  nonZero: '0以外の数値を入力してください',
  fewerDigits: '桁数を減らしてください',
  noComma: 'カンマを使わずに数値を入力してください',
  numberLike: '{}のような形式で数値を入力してください',

  email: '有効なメールアドレスを入力してください',
  url: '有効なURLを入力してください',
  uuid: '有効なUUIDを入力してください',
  ipv4: '有効なIPv4アドレスを入力してください',
  ipv6: '有効なIPv6アドレスを入力してください',
  base64: '有効なBase64文字列を入力してください',
  json: '有効なJSONを入力してください',
  base64Url: '有効なBase64URL文字列を入力してください',
  cidr: '192.0.2.0/24のように、プレフィックス長付きのIPアドレスを入力してください',
  duration: 'PT1H30Mのような形式で期間を入力してください',
  hostname: '有効なホスト名を入力してください',
  iban: '有効なIBANを大文字でスペースを入れずに入力してください',
  macAddress: '有効なMACアドレスを入力してください',
  phone: '+と国番号で始まる電話番号をスペースを入れずに入力してください',
  ulid: '有効なULIDを入力してください',

  date: '有効な日付を入力してください',
  time: '有効な時刻を入力してください',
  dateTime: '有効な日時を入力してください',
  yearFirst: '2030-12-31のように、年から順に入力してください',
  fullYear: '年は4桁で入力してください',
  clockChange: '時刻の切り替えと重なるため、別の時刻を選択してください',

  minCharacters: '{}文字以上で入力してください',
  maxCharacters: '{}文字以内で入力してください',
  exactCharacters: '{}文字で入力してください',
  minItems: '{}件以上指定してください',
  maxItems: '{}件以内で指定してください',
  exactItems: 'ちょうど{}件指定してください',
  minBytes: '{}以上のファイルを選択してください',
  maxBytes: '{}以下のファイルを選択してください',
  exactBytes: 'ちょうど{}のファイルを選択してください',

  atLeast: '{}以上の数値を入力してください',
  atMost: '{}以下の数値を入力してください',
  greaterThan: '{}より大きい数値を入力してください',
  lessThan: '{}より小さい数値を入力してください',
  multipleOf: '{}の倍数を入力してください',
  notBefore: '{}以降の日付を入力してください',
  notAfter: '{}以前の日付を入力してください',
  after: '{}より後の日付を入力してください',
  before: '{}より前の日付を入力してください',

  startsWith: '「{}」で始めてください',
  endsWith: '「{}」で終わるように入力してください',
  includes: '「{}」を含めてください',
  matches: '指定された形式で入力してください',
  uniqueItems: '重複している項目を削除してください',
  uniqueBy: 'この項目はすでに存在します',
});
