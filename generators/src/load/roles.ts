import { parse } from "yaml";
import { readAsset } from "../assets.js";
import type { Role } from "../model/terms.js";
import { type Field, findTimeFormat, listForms, type Type } from "../model/types.js";
import { quoted } from "./diagnostics.js";
import { child, type Node, readWord } from "./nodes.js";
import { isBroken } from "./paths.js";
import type { Scope } from "./scope.js";

/** What a role asks of its field. */
interface Demand {
  /** In words, to follow "holds". */
  readonly holds: string;
  suits(type: Type): boolean;
  /** Set when a field at any depth may have it. */
  readonly anywhere?: true;
}

const takes =
  (kind: Type["kind"]) =>
  (type: Type): boolean =>
    listForms(type).some((form) => form.kind === kind);

const DEMANDS: Readonly<Record<Exclude<Role, "none">, Demand>> = {
  "issue-time": { holds: "a date or date-time", suits: (type) => findTimeFormat(type) !== undefined },
  "issuer-confirmation": { holds: "a boolean", suits: takes("boolean") },
  "evaluation-score": { holds: "a number", suits: takes("number") },
  "code-fingerprint": { holds: "text", suits: takes("string"), anywhere: true },
  "status-entries": {
    holds: "a list",
    suits: (type) => takes("list")(type) || takes("any")(type),
    anywhere: true,
  },
  "format-version": { holds: "any value", suits: () => true },
};

let conventions: readonly (readonly [role: string, name: RegExp])[] | undefined;

/** Finds the role that a name alone had in the first release. */
function findConvention(name: string): string | undefined {
  conventions ??= Object.entries<string>(
    parse(new TextDecoder().decode(readAsset("defaults/first-release.yaml"))),
  ).map(([role, pattern]) => [role, new RegExp(pattern)]);
  return conventions.find(([, pattern]) => pattern.test(name))?.[0];
}

function isRole(name: string | undefined): name is keyof typeof DEMANDS {
  return name !== undefined && Object.hasOwn(DEMANDS, name);
}

/**
 * Resolves a field's role: the one that it states, or else the one that its name implies. It is `none` only where the
 * name would imply another.
 *
 * @param isIssued Whether it is a top-level field of a signed credential.
 */
export function resolveRole(
  node: Node,
  { name, type }: Field,
  isIssued: boolean,
  { reporter }: Scope,
): Role | undefined {
  const [stated, implied] = [readWord(child(node, "role")), findConvention(name)];
  if (stated?.text === "none") return implied === undefined ? undefined : "none";
  const role = stated?.text ?? implied;
  if (!isRole(role) || isBroken(type)) return undefined;

  const { holds, suits, anywhere } = DEMANDS[role];
  const isInPlace = anywhere || isIssued;
  if (isInPlace && suits(type)) return role;
  if (!stated) return undefined;
  if (isInPlace) {
    const message = `The role ${quoted(role)} needs a field that holds ${holds}, which ${quoted(name)} does not.`;
    return reporter.error("type-mismatch", stated.at, message);
  }
  const message = `Only a top-level field of a signed credential can have the role ${quoted(role)}.`;
  return reporter.error("invalid-value", stated.at, message);
}
