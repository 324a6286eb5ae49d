import { defineLanguage, type Language } from './define-language.js';

/**
 * Messages in Simplified Chinese for the person who fills in a form. A model translated them, and no
 * native speaker has reviewed them.
 *
 * @example
 * parse('ada@', isEmail, { message: chinese }); // throws 请输入有效的电子邮件地址
 */
export const chinese: Language = /* @__PURE__ */ defineLanguage({
  locale: 'zh-Hans',

  required: '此项为必填项',
  invalid: '请输入有效的值',
  unknownField: '不允许使用此字段',
  invalidName: '不允许使用此名称',
  tooDeep: '嵌套层级过深',

  text: '请输入文本',
  list: '请输入列表',
  file: '请选择文件',
  empty: '请将此项留空',
  yesOrNo: '请选择“是”或“否”',
  checked: '请勾选此项',
  unchecked: '请取消勾选此项',
  choose: '请选择{}',
  chooseAny: '请从选项中选择一项',

  number: '请输入数字',
  wholeNumber: '请输入整数',
  positiveWholeNumber: '请输入大于0的整数',
  fraction: '请输入小数',
  positive: '请输入大于0的数字',
  negative: '请输入小于0的数字',
  nonNegative: '请输入不小于0的数字',
  nonZero: '请输入不为0的数字',
  fewerDigits: '请输入位数更少的数字',
  noComma: '请输入不含逗号的数字',
  numberLike: '请按{}的格式输入数字',

  email: '请输入有效的电子邮件地址',
  url: '请输入有效的网址',
  uuid: '请输入有效的UUID',
  ipv4: '请输入有效的IPv4地址',
  ipv6: '请输入有效的IPv6地址',
  base64: '请输入有效的Base64文本',
  json: '请输入有效的JSON',
  base64Url: '请输入有效的Base64URL文本',
  cidr: '请输入带前缀长度的IP地址，例如192.0.2.0/24',
  duration: '请按PT1H30M的格式输入时长',
  hostname: '请输入有效的主机名',
  iban: '请输入有效的IBAN，使用大写字母且不含空格',
  macAddress: '请输入有效的MAC地址',
  phone: '请输入以+和国家/地区代码开头且不含空格的电话号码',
  ulid: '请输入有效的ULID',

  date: '请输入有效的日期',
  time: '请输入有效的时间',
  dateTime: '请输入有效的日期和时间',
  yearFirst: '请按年月日的顺序输入日期，例如2030-12-31',
  fullYear: '请输入四位数的年份',
  clockChange: '该时间正值时钟调整，请选择其他时间',

  minCharacters: '请至少输入{}个字符',
  maxCharacters: '最多可输入{}个字符',
  exactCharacters: '请输入{}个字符',
  minItems: '请至少提供{}项',
  maxItems: '最多可提供{}项',
  exactItems: '请提供恰好{}项',
  minBytes: '请选择不小于{}的文件',
  maxBytes: '请选择不超过{}的文件',
  exactBytes: '请选择大小恰好为{}的文件',

  atLeast: '请输入不小于{}的数字',
  atMost: '请输入不大于{}的数字',
  greaterThan: '请输入大于{}的数字',
  lessThan: '请输入小于{}的数字',
  multipleOf: '请输入{}的倍数',
  notBefore: '请输入不早于{}的日期',
  notAfter: '请输入不晚于{}的日期',
  after: '请输入晚于{}的日期',
  before: '请输入早于{}的日期',

  startsWith: '请以“{}”开头',
  endsWith: '请以“{}”结尾',
  includes: '请包含“{}”',
  matches: '请使用要求的格式',
  uniqueItems: '请删除重复项',
  uniqueBy: '此项与前面的项重复',
});
