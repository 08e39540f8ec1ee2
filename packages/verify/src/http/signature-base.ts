import { isInnerList, parseDictionary, serializeInnerList, serializeItem } from "structured-headers";

/** The parts of a request that a signature can cover. */
export interface Message {
  readonly method: string;
  readonly url: URL;
  readonly headers: Pick<Headers, "get">;
}

/** A part that a signature covers: a header, one member of a header, or a derived component such as `@path`. */
export interface Component {
  readonly name: string;
  readonly key?: string;
  /** How `Signature-Input` writes it, such as `"signature-agent";key="sig1"`. */
  readonly identifier: string;
}

const LONG_VALUE = 1000;

const DERIVED: ReadonlyMap<string, (message: Message) => string> = new Map([
  ["@method", ({ method }: Message) => method],
  ["@authority", ({ url }) => url.host],
  ["@scheme", ({ url }) => url.protocol.slice(0, -1)],
  ["@path", ({ url }) => url.pathname],
  ["@query", ({ url }) => url.search || "?"],
  ["@request-target", ({ url }) => url.pathname + url.search],
  ["@target-uri", ({ url }) => url.origin + url.pathname + url.search],
]);

/** Whether a name is that of a derived component which is implemented, or of a header in lower case. */
export function isComponentName(name: string): boolean {
  return DERIVED.has(name) || /^[a-z0-9!#$%&'*+.^_`|~-]+$/.test(name);
}

/** Names a component. */
export function toComponent(name: string, key?: string): Component {
  return { name, key, identifier: serializeItem(name, new Map(key === undefined ? [] : [["key", key]])) };
}

/**
 * Builds the text that is signed (RFC 9421, section 2.5), or returns the first component that the message lacks. The
 * text comes in parts, since joining a token to the rest would copy it once more.
 *
 * @param input The signature's member of `Signature-Input`, without its label.
 */
export function buildSignatureBase(
  message: Message,
  components: readonly Component[],
  input: string,
): string[] | Component {
  const parts: string[] = [];
  let text = "";
  for (const component of components) {
    const value = readComponent(message, component);
    if (value === null) return component;
    text += `${component.identifier}: `;
    if (value.length < LONG_VALUE) text += `${value}\n`;
    else {
      parts.push(text, value);
      text = "\n";
    }
  }
  parts.push(`${text}"@signature-params": ${input}`);
  return parts;
}

function readComponent(message: Message, { name, key }: Component): string | null {
  const value = DERIVED.get(name)?.(message) ?? message.headers.get(name);
  return value === null || key === undefined ? value : readMember(value, key);
}

/** Gives one member of a dictionary header in its canonical form, or `null` if it has none by that name. */
export function readMember(header: string, key: string): string | null {
  // A lone string with no escape is canonical already, and the parser would take a tenth of a verification's time.
  if (/^[a-z][a-z0-9]*="[ !#-[\]-~]*"$/.test(header))
    return header.indexOf("=") === key.length && header.startsWith(key) ? header.slice(key.length + 1) : null;
  try {
    const member = parseDictionary(header).get(key);
    if (!member) return null;
    return isInnerList(member) ? serializeInnerList(member) : serializeItem(member);
  } catch {
    return null;
  }
}
