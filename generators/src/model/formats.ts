import languages from "iso-639-1";
import { iso31661 } from "iso-3166/1.js";

export type FormatName = keyof typeof FORMATS;

/**
 * A format is a pattern or a list of codes, and that alone decides what is valid. Each pattern accepts
 * nothing that its JSON Schema `format` refuses, so a schema gives one verdict whether or not the
 * implementation asserts formats. Patterns say `[0-9]`, because `\d` takes more in some regex dialects.
 */
type Format = { readonly form: string } & (
  | { readonly pattern: string; readonly jsonSchemaFormat?: string; readonly nonAsciiForm?: string }
  | { readonly codes: readonly string[]; readonly mistakes?: Readonly<Record<string, string>> }
);

const LEAP_YEAR = "(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)";
const MONTH_DAY =
  "(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
const DATE = `(?:[0-9]{4}-${MONTH_DAY}|${LEAP_YEAR}-02-29)`;
const HOUR_MINUTE = "(?:[01][0-9]|2[0-3]):[0-5][0-9]";
const FRACTION = "(?:\\.[0-9]{1,9})?";
const TIME = `(?:${HOUR_MINUTE}:[0-5][0-9]${FRACTION}(?:Z|[+-]${HOUR_MINUTE})|23:59:60${FRACTION}Z)`;

const HEX = "[0-9A-Fa-f]";
const EMAIL_ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
const DNS_LABEL = "[A-Za-z0-9]+(?:-+[A-Za-z0-9]+)*";

/** One character of a URI: unreserved, a sub-delimiter, one of `extra`, or a percent escape. */
const uriCharacter = (extra: string): string => `(?:[A-Za-z0-9._~!$&'()*+,;=${extra}-]|%${HEX}{2})`;
/** Any number of those. A plain class between the escapes runs several times faster than a choice at each step. */
const escaped = (characters: string): string => `[${characters}]*(?:%${HEX}{2}[${characters}]*)*`;
const uriText = (extra: string): string => escaped(`A-Za-z0-9._~!$&'()*+,;=${extra}-`);
const groups = (count: string): string => `(?:${HEX}{1,4}:){${count}}`;
const IPV6 = [
  `${groups("7")}${HEX}{1,4}`,
  `::(?:${groups("0,6")}${HEX}{1,4})?`,
  ...[1, 2, 3, 4, 5, 6].map((left) => `${groups(`${left}`)}(?::|(?::${HEX}{1,4}){1,${7 - left}})`),
  `${groups("7")}:`,
].join("|");
// `??` tries the usual case, with no user name, first.
const authority = (hostStart: string): string =>
  `(?:${uriText(":")}@)??(?:${hostStart}${uriText("")}|\\[(?:${IPV6})\\])(?::[0-9]*)?`;
const PATH = `(?:/${uriText(":@/")})?`;
const BARE_PATH = `(?:/?${uriCharacter(":@")}${uriText(":@/")}|/)`;
const QUERY_FRAGMENT = `(?:\\?${uriText(":@/?")})?(?:#${uriText(":@/?")})?`;
const DID = `did:[a-z0-9]+:${escaped("A-Za-z0-9._:-")}(?:[A-Za-z0-9._-]|%${HEX}{2})`;

const VERSION_NUMBER = "(?:0|[1-9][0-9]*)";
const PRERELEASE = `(?:0|[1-9][0-9]*|[0-9]*[A-Za-z-][0-9A-Za-z-]*)`;
const BUILD = "[0-9A-Za-z-]+";
const amounts = (units: string): string => [...units].map((unit) => `(?:[0-9]+${unit})?`).join("");

// The syntax of RFC 5646, without its irregular grandfathered tags, which are all deprecated.
const PRIVATE_USE = "[Xx](?:-[A-Za-z0-9]{1,8})+";
const LANGUAGE_TAG = [
  "(?:[A-Za-z]{2,3}(?:-[A-Za-z]{3}){0,3}|[A-Za-z]{4,8})", // language
  "(?:-[A-Za-z]{4})?", // script
  "(?:-(?:[A-Za-z]{2}|[0-9]{3}))?", // region
  "(?:-(?:[A-Za-z0-9]{5,8}|[0-9][A-Za-z0-9]{3}))*", // variants
  "(?:-[0-9A-WYZa-wyz](?:-[A-Za-z0-9]{2,8})+)*", // extensions
  `(?:-${PRIVATE_USE})?`,
].join("");

// ISO 3166-1 gives Kosovo no code. These are the user-assigned ones in wide use.
const KOSOVO = { alpha2: ["XK"], alpha3: ["XKX", "XKK", "RKS"] };
const countries = (length: "alpha2" | "alpha3"): string[] =>
  [...iso31661.map((country) => country[length]), ...KOSOVO[length]].sort();

const FORMATS = {
  date: {
    form: "a real date in the form YYYY-MM-DD, such as 2031-03-04",
    pattern: `^${DATE}$`,
    jsonSchemaFormat: "date",
  },
  "date-time": {
    form: "a real date and time with an offset, such as 2031-03-04T10:00:00Z or 2031-03-04T10:00:00+02:00",
    pattern: `^${DATE}T${TIME}$`,
    jsonSchemaFormat: "date-time",
  },
  time: {
    form: "a time with an offset, such as 10:00:00Z or 10:00:00+02:00",
    pattern: `^${TIME}$`,
    jsonSchemaFormat: "time",
  },
  duration: {
    form: "an ISO 8601 duration, such as P90D or PT4H",
    pattern: `^P(?=[0-9T])${amounts("YMWD")}(?:T(?=[0-9])${amounts("HMS")})?$`,
  },
  email: {
    form: "an email address, such as name@example.com",
    pattern: `^${EMAIL_ATOM}(?:\\.${EMAIL_ATOM})*@${DNS_LABEL}(?:\\.${DNS_LABEL})+$`,
    jsonSchemaFormat: "email",
  },
  uri: {
    form: "a URI with a scheme, such as https://example.com/a or urn:example:a",
    pattern: `^[A-Za-z][A-Za-z0-9+.-]*:(?://${authority("")}${PATH}|${BARE_PATH})${QUERY_FRAGMENT}$`,
    jsonSchemaFormat: "uri",
  },
  url: {
    form: "an http or https URL, such as https://example.com",
    nonAsciiForm: "a percent-encoded http or https URL, such as https://example.com",
    pattern: `^[Hh][Tt][Tt][Pp][Ss]?://${authority(uriCharacter(""))}${PATH}${QUERY_FRAGMENT}$`,
    jsonSchemaFormat: "uri",
  },
  uuid: {
    form: "a UUID, such as 0b9d6c1e-52f4-4a7b-9c33-6e1f8a2d4b70",
    pattern: `^${HEX}{8}-${HEX}{4}-${HEX}{4}-${HEX}{4}-${HEX}{12}$`,
    jsonSchemaFormat: "uuid",
  },
  did: { form: "a DID, such as did:web:example.com", pattern: `^${DID}$` },
  "did-url": {
    form: "a DID URL, such as did:web:example.com#key-1",
    pattern: `^${DID}${PATH}${QUERY_FRAGMENT}$`,
  },
  semver: {
    form: "a semantic version, such as 1.4.0",
    pattern:
      `^${VERSION_NUMBER}\\.${VERSION_NUMBER}\\.${VERSION_NUMBER}` +
      `(?:-${PRERELEASE}(?:\\.${PRERELEASE})*)?(?:\\+${BUILD}(?:\\.${BUILD})*)?$`,
  },
  country: {
    form: 'a two-letter ISO 3166-1 country code in capitals, such as "US" or "GB"',
    codes: countries("alpha2"),
    mistakes: { UK: "GB", EL: "GR" },
  },
  "country-alpha3": {
    form: 'a three-letter ISO 3166-1 country code in capitals, such as "USA" or "GBR"',
    codes: countries("alpha3"),
    mistakes: { UK: "GBR", GER: "DEU" },
  },
  language: {
    form: 'a two-letter ISO 639-1 language code in lower case, such as "en"',
    codes: [...languages.getAllCodes()].sort(),
  },
  "language-tag": {
    form: 'a BCP 47 language tag, such as "en" or "pt-BR"',
    pattern: `^(?:${LANGUAGE_TAG}|${PRIVATE_USE})$`,
  },
} satisfies Record<string, Format>;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export function getFormat(name: FormatName): Format {
  return FORMATS[name];
}

export function isFormatName(name: string): name is FormatName {
  return Object.hasOwn(FORMATS, name);
}

export function hasFormat(text: string, name: FormatName): boolean {
  const format = getFormat(name);
  return "codes" in format ? format.codes.includes(text) : new RegExp(format.pattern, "u").test(text);
}
