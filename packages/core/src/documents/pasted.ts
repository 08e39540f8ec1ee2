// Names what copying from a web page or a chat has left in a text. A parser's own errors would point elsewhere.
import { type Document, visit } from "yaml";

export interface Pasted {
  readonly offset: number;
  readonly message: string;
}

export const NO_BREAK_SPACE = "\u00a0";
const IN_KEY = /(?<=^|:)\u00a0/;
const IN_LINE = /(?<=^|^[\w$.<>-]+:)\u00a0/;

/** Finds a Markdown code fence. Prose may hold one, so ask only about text that does not parse. */
export function findFence(text: string): Pasted | undefined {
  const offset = text.search(/^(?:```|~~~)/m);
  if (offset < 0) return undefined;
  return { offset, message: "This is a Markdown code fence. Keep only the lines between the two fences." };
}

export function describeNoBreakSpace(format: "JSON" | "YAML"): string {
  return `This is a no-break space (U+00A0), which ${format} reads as a letter. Replace each with an ordinary space.`;
}

/** Finds a fence, or a no-break space in the token at which the JSON parser stopped. */
export function findPastedInJson(text: string, offset: number, length: number): Pasted | undefined {
  const token = text.slice(offset, offset + length);
  const index = token.startsWith('"') ? -1 : token.indexOf(NO_BREAK_SPACE);
  return (
    findFence(text) ??
    (index < 0 ? undefined : { offset: offset + index, message: describeNoBreakSpace("JSON") })
  );
}

/** Finds a fence, or a no-break space that YAML has taken for a letter. */
export function findPastedInYaml(text: string, document: Document): Pasted | undefined {
  const fence = document.errors.length > 0 ? findFence(text) : undefined;
  if (fence || !text.includes(NO_BREAK_SPACE)) return fence;
  const offset = findNoBreakSpace(text, document) ?? findAfterQuotedKey(text, document);
  return offset === undefined ? undefined : { offset, message: describeNoBreakSpace("YAML") };
}

/** Finds one after the quoted key at which the parser stopped. */
function findAfterQuotedKey(text: string, { errors: [error] }: Document): number | undefined {
  if (!error) return undefined;
  const [start] = error.pos;
  const key = /^(?:"[^"\n]*"|'[^'\n]*'):(?=\u00a0)/.exec(text.slice(start));
  return key ? start + key[0].length : undefined;
}

/** Finds the first one that indents a line or follows a key. Those in prose are the author's to keep. */
function findNoBreakSpace(text: string, document: Document): number | undefined {
  let offset: number | undefined;
  visit(document, {
    Scalar(role, { type, range }) {
      const source = type === "PLAIN" && range ? text.slice(range[0], range[1]) : "";
      if (!range || !source.includes(NO_BREAK_SPACE)) return undefined;
      const [start] = range;
      const startsLine = /^[ -]*$/.test(text.slice(text.lastIndexOf("\n", start) + 1, start));
      const index = role === "key" || startsLine ? source.search(role === "key" ? IN_KEY : IN_LINE) : -1;
      if (index < 0) return undefined;
      offset = start + index;
      return visit.BREAK;
    },
  });
  return offset;
}
