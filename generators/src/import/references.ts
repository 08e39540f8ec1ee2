import { basename } from "node:path";
import { isObject, valueAt } from "@beltic/core/runtime";
import { type Documents, fileOf } from "./documents.js";

/** What a `$ref` leads to. */
interface Target {
  readonly path: string;
  readonly keys: readonly string[];
  readonly value: unknown;
  readonly name: string;
}

/** The target of a reference in the file at `from`, or the reason why it has none. */
export function follow(reference: string, from: string, documents: Documents): Target | string {
  const own = documents.get(from);
  const [address = "", fragment = ""] = reference.split("#");
  const embedded = address === "" ? undefined : search(own, (part) => valueAt(part, "$id") === address);
  const path = embedded ? from : fileOf(reference, from, own);
  if (path === undefined)
    return "It is not local, and nothing is fetched. Save it beside the schema, and refer to that file.";
  const document = documents.get(path);
  if (document instanceof Error) return document.message;

  const keys =
    fragment === "" || fragment.startsWith("/")
      ? [...(embedded ?? []), ...fragment.split("/").slice(1).map(unescaped)]
      : search(
          document,
          (part) => valueAt(part, "$anchor") === fragment || valueAt(part, "$id") === `#${fragment}`,
        );
  const value = keys?.reduce(
    (holder, key) => (Array.isArray(holder) ? holder[Number(key)] : valueAt(holder, key)),
    document,
  );
  if (!keys || value === undefined) return "It leads nowhere.";
  return { path, keys, value, name: keys.at(-1) ?? stemOf(path) };
}

/** A file's name without `.schema.json` and the like. */
export function stemOf(path: string): string {
  return basename(path).replace(/([.-]v\d+)?([.-]schema)?\.\w+$/, "");
}

function unescaped(step: string): string {
  const decoded = step.replace(/(%[0-9a-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll("%", ""), "hex").toString(),
  );
  return decoded.replaceAll("~1", "/").replaceAll("~0", "~");
}

function search(value: unknown, isWanted: (part: unknown) => boolean): string[] | undefined {
  if (isWanted(value)) return [];
  for (const [key, part] of isObject(value) || Array.isArray(value) ? Object.entries(value) : []) {
    const keys = search(part, isWanted);
    if (keys) return [key, ...keys];
  }
  return undefined;
}
