import { unescape as decodePercents } from "node:querystring";
import { pathToFileURL } from "node:url";
import {
  $RefParser,
  type FileInfo,
  MissingPointerError,
  ResolverError,
} from "@apidevtools/json-schema-ref-parser";
import { isObject, pointerStep, valueAt } from "@beltic/core/runtime";
import { ProjectError } from "../project-error.js";
import { mapAddress, toLocalPath, UNREADABLE } from "./addresses.js";
import { SchemaReader } from "./documents.js";
import type { UrlMap } from "./url-map.js";

/** A value in one of a schema's files. */
export interface Target {
  readonly path: string;
  readonly keys: readonly string[];
  readonly value: unknown;
}

/** A schema's files, and where the references in them lead. */
export interface References {
  /** The value of each file that could be read, by path. */
  readonly documents: ReadonlyMap<string, unknown>;
  /** Finds the target of the `$ref` in the schema at `pointer` of a file, or says why it has none. */
  follow(path: string, pointer: string, reference: unknown): Target | string;
}

/**
 * What the library is given for each value: its parts, its `$id`, and its `$ref` one level down, under `LINK`. Given
 * the schema itself, it would skip through chains of references and merge their siblings, losing names and places.
 */
type Skeleton = Record<string, unknown>;
const LINK = "\0link";

const NOT_LOCAL = "It is not local, and nothing is fetched. Save it, and name the file with --map URL=PATH.";
const NOWHERE = "It leads nowhere.";

/** Reads a schema, and each local file that its references lead to. */
export async function resolveReferences(
  root: string,
  content: AsyncIterable<Uint8Array> | undefined,
  urlMap: UrlMap,
): Promise<References> {
  const reader = new SchemaReader();
  const documents = new Map<string, unknown>();
  const targets = new Map<unknown, Target>();

  function addDocument(path: string, document: unknown): Skeleton {
    documents.set(path, document);
    return buildSkeleton(path, document, targets, urlMap);
  }

  const schema = await reader.readRoot(root, content);
  if (!isObject(schema)) throw new ProjectError(`${root} holds no schema: it must be an object.`);
  const skeletons = new Map([[root, Promise.resolve(addDocument(root, schema))]]);

  async function read({ url }: FileInfo): Promise<Skeleton> {
    const path = toLocalPath(url);
    if (path === undefined) throw new ResolverError(new Error(NOT_LOCAL), url);
    const skeleton =
      skeletons.get(path) ?? reader.readReferenced(path).then((value) => addDocument(path, value));
    skeletons.set(path, skeleton);
    return skeleton.catch((error: Error) => Promise.reject(new ResolverError(error, url)));
  }

  const $refs = await new $RefParser<Skeleton>().resolve(
    UNREADABLE,
    { $ref: pathToFileURL(root).href },
    {
      // A file that cannot be read then fails only the references that lead into it.
      continueOnError: true,
      resolve: { file: false, http: false, local: { canRead: true, read } },
      parse: {
        skeleton: { order: 0, canParse: true, allowEmpty: true, parse: ({ data }: FileInfo) => data },
      },
    },
  );
  if (reader.isOverLimit)
    throw new ProjectError(`${root} and the files that it refers to are over the limit of 1 MB.`);

  function find(path: string, pointer: string): Target | string {
    try {
      const url = `${pathToFileURL(path).href}#${pointer.replace(/[%#\\\s\p{Cc}]/gu, encodeURIComponent)}`;
      return targets.get($refs.get(url)) ?? NOWHERE;
    } catch (error) {
      if (error instanceof ResolverError) return error.message;
      if (error instanceof MissingPointerError) return NOWHERE;
      throw error;
    }
  }

  function follow(path: string, pointer: string, reference: unknown): Target | string {
    if (typeof reference !== "string") return NOWHERE;
    const target = find(path, pointer + pointerStep(LINK));
    const { address, pointer: fragment, anchor } = splitReference(reference);
    const found =
      typeof target === "string" || anchor === undefined ? target : (findAnchor(target, anchor) ?? NOWHERE);
    if (found !== NOWHERE || address !== "") return found;
    // Many schemas give their parts an `$id` as a mere label, and still mean the file by "#".
    if (anchor === undefined) return find(path, decodePercents(fragment));
    return findAnchor({ path, keys: [], value: documents.get(path) }, anchor) ?? NOWHERE;
  }

  return { documents, follow };
}

/** Builds the skeleton of a file, and records in `targets` the value that each of its parts stands for. */
function buildSkeleton(
  path: string,
  document: unknown,
  targets: Map<unknown, Target>,
  urlMap: UrlMap,
): Skeleton {
  const id = splitReference(String(valueAt(document, "$id") ?? "")).address;

  function locate(address: string, base: string | undefined): string {
    const url = address === "" ? undefined : resolveUrl(address, base);
    return (url !== undefined && url !== id && urlMap(url)) || mapAddress(address, path, id);
  }

  function build(value: unknown, keys: readonly string[], outer: string | undefined): Skeleton {
    const ownId = valueAt(value, "$id");
    const base = typeof ownId === "string" ? resolveUrl(splitReference(ownId).address, outer) : outer;
    const skeleton: Skeleton = Object.create(null);
    targets.set(skeleton, { path, keys, value });
    for (const [key, part] of listParts(value)) {
      if (key === "$ref" && typeof part === "string") {
        const { address, pointer } = splitReference(part);
        // The library decodes a fragment twice, and takes a backslash for a slash.
        const fragment = pointer.replaceAll("\\", "%5C").replaceAll("%", "%25");
        skeleton[LINK] = { $ref: `${locate(address, base)}#${fragment}` };
      } else if (key === "$id" && typeof part === "string") {
        skeleton.$id = locate(splitReference(part).address, outer);
      } else {
        skeleton[key] = build(part, [...keys, key], base);
      }
    }
    return skeleton;
  }

  // A file goes by where it is, so two that were copied with the same `$id` stay apart.
  return Object.assign(build(document, [], undefined), { $id: pathToFileURL(path).href });
}

function resolveUrl(address: string, base: string | undefined): string | undefined {
  return URL.canParse(address, base) ? new URL(address, base).href : undefined;
}

function splitReference(reference: string): { address: string; pointer: string; anchor?: string } {
  const [address = "", fragment = ""] = reference.split("#");
  return fragment === "" || fragment.startsWith("/")
    ? { address, pointer: fragment }
    : { address, pointer: "", anchor: fragment };
}

/** The keywords that hold values, in which an `$anchor` is mere data. */
const DATA = ["const", "enum", "default", "examples"];
/** The keywords that hold schemas by name. */
const BY_NAME = [
  "properties",
  "patternProperties",
  "dependentSchemas",
  "dependencies",
  "$defs",
  "definitions",
];

/**
 * Finds the schema with this `$anchor`, or draft 7's `$id` for one. The library knows neither. An anchor under an
 * inner `$id` belongs to that part, so it is taken only when there is no other.
 */
function findAnchor(within: Target, anchor: string): Target | undefined {
  const scopes = [within];
  function search(target: Target, holdsNames: boolean): Target | undefined {
    const { path, keys, value } = target;
    const id = valueAt(value, "$id");
    if ([valueAt(value, "$anchor"), valueAt(value, "$dynamicAnchor")].includes(anchor) || id === `#${anchor}`)
      return target;
    for (const [key, part] of listParts(value)) {
      if (!holdsNames && DATA.includes(key)) continue;
      const inner = { path, keys: [...keys, key], value: part };
      const innerId = valueAt(part, "$id");
      const isScope = typeof innerId === "string" && !innerId.startsWith("#");
      if (isScope) scopes.push(inner);
      const found = !isScope && search(inner, !holdsNames && BY_NAME.includes(key));
      if (found) return found;
    }
    return undefined;
  }
  for (const scope of scopes) {
    const found = search(scope, false);
    if (found) return found;
  }
  return undefined;
}

function listParts(value: unknown): [string, unknown][] {
  return isObject(value) || Array.isArray(value) ? Object.entries(value) : [];
}
