import { type Document, visit } from "yaml";

const FENCE = /^(?:```|~~~)/m;
const IN_KEY = /(?<=^|:)\u00a0/;
const IN_LINE = /(?<=^|^[\w$.<>-]+:)\u00a0/;

/** What copying from a web page or a chat has left in a file. YAML's own errors would point elsewhere. */
export function pastingFault(
  text: string,
  document: Document,
): { offset: number; message: string } | undefined {
  const fence = document.errors.length > 0 ? text.search(FENCE) : -1;
  if (fence >= 0)
    return {
      offset: fence,
      message: "This is a Markdown code fence. Keep only the lines between the two fences.",
    };
  const offset = text.includes("\u00a0") ? noBreakSpace(text, document) : undefined;
  if (offset === undefined) return undefined;
  return {
    offset,
    message:
      "This is a no-break space (U+00A0), which YAML reads as a letter. Replace each with an ordinary space.",
  };
}

/** The first one that indents a line or follows a key. Those in prose are the author's to keep. */
function noBreakSpace(text: string, document: Document): number | undefined {
  let offset: number | undefined;
  visit(document, {
    Scalar(role, { type, range }) {
      const source = type === "PLAIN" && range ? text.slice(range[0], range[1]) : "";
      if (!range || !source.includes("\u00a0")) return undefined;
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
