// Each library's fastest way to check one format, or to convert one scalar. A converter gives its
// result, or `undefined` once it has the reason for a refusal.
type Leaves = Record<string, (value: unknown) => unknown>;

const mapValues = <T>(all: Record<string, T>, map: (one: T) => Leaves[string]): Leaves =>
  Object.fromEntries(Object.entries(all).map(([name, one]) => [name, map(one)]));

// A peer that lacks a format is given the pattern that its user would write.
const GUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;
const LOCAL_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?$/;
const WEB = /^https?:\/\/[^\s/]+\.[a-z]{2,}\S*$/i;
const HTTP = /^https?:/i;

export const LEAVES: Record<string, () => Promise<Leaves>> = {
  async narrowly() {
    const { toDate, toInteger, toNumber, tryConvert } = await import('narrowly/convert');
    return {
      ...((await import('narrowly')) as unknown as Leaves),
      ...mapValues({ toDate, toInteger, toNumber }, (converter) => (value) => {
        const result = tryConvert(value, converter);
        return result.ok ? result.value : undefined;
      }),
    };
  },

  async valibot() {
    const v = await import('valibot');
    const { isValidIBAN, regexes } = await import('zod/v4/core');
    const checks = {
      isUuid: v.pipe(v.string(), v.uuid()),
      isGuid: v.pipe(v.string(), v.regex(GUID)),
      isEmail: v.pipe(v.string(), v.rfcEmail()),
      isInternetEmail: v.pipe(v.string(), v.email()),
      isUrl: v.pipe(v.string(), v.url()),
      isHttpUrl: v.pipe(v.string(), v.regex(HTTP), v.url()),
      isInternetUrl: v.pipe(v.string(), v.regex(WEB), v.url()),
      isIpv4: v.pipe(v.string(), v.ipv4()),
      isIpv6: v.pipe(v.string(), v.ipv6()),
      isIsoDateTime: v.pipe(v.string(), v.isoTimestamp()),
      isIsoDate: v.pipe(v.string(), v.isoDate()),
      isIsoTime: v.pipe(v.string(), v.regex(TIME)),
      isLocalTime: v.pipe(v.string(), v.regex(LOCAL_TIME)),
      isBase64: v.pipe(v.string(), v.base64()),
      isBase64Url: v.pipe(v.string(), v.regex(regexes.base64url)),
      isIsoDuration: v.pipe(v.string(), v.regex(regexes.duration)),
      isHostname: v.pipe(v.string(), v.domain()),
      isCidr: v.pipe(
        v.string(),
        v.regex(new RegExp(`${regexes.cidrv4.source}|${regexes.cidrv6.source}`)),
      ),
      isMacAddress: v.pipe(v.string(), v.mac48()),
      isE164: v.pipe(v.string(), v.regex(regexes.e164)),
      isUlid: v.pipe(v.string(), v.ulid()),
      isIban: v.pipe(v.string(), v.check(isValidIBAN)),
      isBlob: v.blob(),
      isFile: v.file(),
    };
    const converters = {
      toDate: v.pipe(v.string(), v.toDate()),
      toInteger: v.pipe(v.string(), v.toNumber(), v.safeInteger()),
      toNumber: v.pipe(v.string(), v.toNumber()),
    };
    const { is, safeParse } = v;
    return {
      ...mapValues(checks, (schema) => (value) => is(schema, value)),
      ...mapValues(converters, (schema) => (value) => {
        const result = safeParse(schema, value);
        return result.success ? result.output : undefined;
      }),
    };
  },

  async 'zod-compile'() {
    const z = await import('zod');
    const checks = {
      isUuid: z.uuid(),
      isGuid: z.guid(),
      isEmail: z.email(),
      isInternetEmail: z.email(),
      isUrl: z.url(),
      isHttpUrl: z.url({ protocol: /^https?$/ }),
      isInternetUrl: z.httpUrl(),
      isIpv4: z.ipv4(),
      isIpv6: z.ipv6(),
      isIsoDateTime: z.iso.datetime({ offset: true }),
      isIsoDate: z.iso.date(),
      isIsoTime: z.string().regex(TIME),
      isLocalTime: z.iso.time(),
      isBase64: z.base64(),
      isBase64Url: z.base64url(),
      isIsoDuration: z.iso.duration(),
      isHostname: z.hostname(),
      isCidr: z.union([z.cidrv4(), z.cidrv6()]),
      isMacAddress: z.mac(),
      isE164: z.e164(),
      isUlid: z.ulid(),
      isIban: z.iban(),
      isBlob: z.instanceof(Blob),
      isFile: z.file(),
    };
    const converters = {
      toDate: z.coerce.date(),
      toInteger: z.coerce.number().int(),
      toNumber: z.coerce.number(),
    };
    const { validate } = z;
    return {
      ...mapValues(checks, (schema) => {
        const compiled = z.compile(schema);
        return (value) => validate(compiled, value);
      }),
      ...mapValues(converters, (schema) => {
        const compiled = z.compile(schema);
        return (value) => compiled.safeParse(value).data;
      }),
    };
  },
};
