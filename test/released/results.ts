/** What is kept of a command's `--json`, so that a later release can be held to it. */

/** Wording may improve, and a path on the recording machine means nothing on another. */
const FREE = new Set(["message", "frame", "cause", "store"]);

/** Each line of the output as data, with only the key of whatever is free to change. */
export function readResults(stdout: string, folder: string) {
  return stdout
    .replaceAll(`${folder}/`, "")
    .trim()
    .split("\n")
    .filter(Boolean)
    .map((line) =>
      JSON.parse(line, (key, value) => (FREE.has(key) && typeof value === "string" ? "" : value)),
    );
}

/** The keys in a value and the kind of what each holds, such as `errors[].code: string`. */
export function listKeys(value, path = ""): string[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => listKeys(item, `${path}[]`)))];
  if (typeof value !== "object" || value === null)
    return [`${path}: ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) =>
    // Which credential the solver finds, and what a signer is given, is no part of the format.
    key === "witness" || (key === "credential" && typeof inner === "object")
      ? `${path}.${key}: object`
      : listKeys(inner, `${path}.${key}`),
  );
}
