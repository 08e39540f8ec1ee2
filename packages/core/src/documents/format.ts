export type Format = "json" | "json-lines" | "yaml";

const FORMATS: Readonly<Record<string, Format>> = {
  ".json": "json",
  ".jsonl": "json-lines",
  ".ndjson": "json-lines",
  ".yaml": "yaml",
  ".yml": "yaml",
};

/** A directive, a document marker, a list item or a key. */
const YAML_START = /^(%YAML|---|\s*-(\s|$)|\s*["']?[\w$@<.-]+["']?:(\s|$))/;

export function formatByName(file: string): Format | undefined {
  return FORMATS[/(?<=[^/\\])\.\w+$/.exec(file)?.[0].toLowerCase() ?? ""];
}

/** Tells the format of a file that starts with `head`. The name decides only what the content leaves open. */
export function detectFormat(file: string, head: string): Format {
  const named = formatByName(file);
  const lines = head
    .split("\n")
    .filter((line) => !/^\s*(#|$)/.test(line))
    .slice(0, 8);
  const [first = ""] = lines;
  if (lines.includes("---")) return "yaml";

  if (!/^\s*\[/.test(first)) {
    const objects = lines.filter(isJsonObject).length;
    // Half is enough, since any line may be broken, the first included.
    if (objects > 0 && (named === "json-lines" || (lines.length > 1 && objects * 2 >= lines.length))) {
      return "json-lines";
    }
  }
  if (YAML_START.test(first)) return "yaml";
  // YAML reads JSON too, but could neither stream a long array nor take values in a row.
  if (/^\s*\[\s*\{\s*"/.test(head) || /^\}\n+\{/m.test(head)) return "json";
  return named === "yaml" || (named === undefined && /^\s*#/.test(head)) ? "yaml" : "json";
}

function isJsonObject(line: string): boolean {
  try {
    return line.startsWith("{") && Boolean(JSON.parse(line));
  } catch {
    return false;
  }
}
