import type { Rule } from "../model/conditions.js";
import type { Override } from "../model/spec.js";
import type { Field, ObjectType } from "../model/types.js";
import { checkAssuranceLimit, resolveFieldAssurance } from "./assurance.js";
import { resolveOtherKeys } from "./containers.js";
import { describeLocation, quoted } from "./diagnostics.js";
import { resolveOverrides } from "./disclosure.js";
import { listFixedFields, listIncludedParts, type Part } from "./groups.js";
import {
  child,
  type Entry,
  isTrue,
  type Node,
  prose,
  readBoolean,
  readEntries,
  readItems,
  readWord,
} from "./nodes.js";
import { resolvePresentation } from "./presentation.js";
import { whenResolved } from "./recursion.js";
import { resolveRole } from "./roles.js";
import { resolveRule } from "./rules.js";
import { inside, type Scope } from "./scope.js";
import { readGuidance, readSensitivity, resolveType } from "./types.js";
import { listNames } from "./vocabulary.js";

/** Resolves an object type or a credential: its own fields and rules, then those of the groups that it includes. */
export function resolveObject(node: Node, scope: Scope, { topLevel = false } = {}): ObjectType {
  const parts: Part[] = [{ node, optional: false }, ...listIncludedParts(node, scope)];
  const isIssued = topLevel && child(node, "mediaType") !== undefined;
  const written = new Map<string, { field: Field; node: Node; disclose: Map<string, Override> }>();

  const add = (entry: Entry, { optional, source }: Part): void => {
    const first = written.get(entry.key.text)?.field;
    if (first) {
      const message = `The field ${quoted(first.name)} is already defined at ${describeLocation(first.location)}.`;
      scope.reporter.error("duplicate", source?.use.at ?? entry.key.at, message);
      return;
    }
    if (topLevel) demandSensitivity(entry, scope);
    const disclose = new Map<string, Override>();
    const field = resolveField(entry, optional, disclose, scope);
    const role = resolveRole(entry.value, field, isIssued, scope);
    written.set(field.name, {
      field: { ...field, role, ...resolvePresentation(entry.value, field, scope) },
      node: entry.value,
      disclose,
    });
  };
  for (const part of parts) {
    const addAll = (): void => {
      for (const entry of readEntries(child(part.node, "fields"))) add(entry, part);
    };
    if (part.source) inside(part.source.group, part.source.use, scope, addAll);
    else addAll();
  }

  // Overrides and rules may name any field, so they wait until all are known.
  const rules: Rule[] = [];
  const fields = [...written.values()].map(({ field }) => field);
  const type: ObjectType = { kind: "object", fields, rules, ...resolveOtherKeys(node, scope) };
  whenResolved(scope, () => {
    const factNames = new Map<string, Field>();
    for (const { field, node, disclose } of written.values()) {
      checkAssuranceLimit(node, type, scope);
      for (const [profile, override] of resolveOverrides(
        child(node, "disclose"),
        { field, holder: type, factNames },
        scope,
      )) {
        disclose.set(profile, override);
      }
    }
    for (const part of parts) {
      rules.push(
        ...readItems(child(part.node, "rules")).flatMap((rule) => resolveRule(rule, type, scope) ?? []),
      );
    }
  });
  return type;
}

/**
 * Checks the fields of the groups that nothing includes. Their rules and overrides have to wait, since those
 * may name the fields of whatever includes the group.
 */
export function checkIdleGroups(scope: Scope): void {
  // A built-in type that only such a group uses stays out of the model.
  const apart = { ...scope, definitions: new Map(scope.definitions) };
  for (const group of scope.groups.values()) {
    if (scope.included.has(group)) continue;
    inside(group, group.key, apart, () => {
      for (const entry of listFixedFields(group)) resolveField(entry, false, new Map(), apart);
    });
  }
}

function resolveNeed(required: boolean, node: Node, scope: Scope): Pick<Field, "required" | "absentAs"> {
  const nullable = readBoolean(child(node, "nullable"));
  if (required) return nullable ? { required: false, absentAs: "null" } : { required };
  return (nullable ?? !scope.refusingNull.has(node.at.file))
    ? { required }
    : { required, absentAs: "missing" };
}

function demandSensitivity({ key, value }: Entry, { reporter }: Scope): void {
  if (value.kind === "map" && !child(value, "sensitivity")) {
    const message = `${quoted(key.text)} needs a sensitivity: public, restricted or internal. There is no default.`;
    reporter.error("missing-key", key.at, message);
  }
}

function resolveField(
  { key, value }: Entry,
  optional: boolean,
  disclose: Field["disclose"],
  scope: Scope,
): Field {
  if (key.text === "" || key.text === "__proto__") {
    scope.reporter.error("invalid-value", key.at, `${quoted(key.text)} cannot be the name of a field.`);
  }
  return {
    name: key.text,
    type: resolveType(value, scope),
    ...resolveNeed(!optional && isTrue(child(value, "required")), value, scope),
    label: prose(value, "label"),
    description: prose(value, "description"),
    ...readGuidance(value),
    category: prose(value, "category"),
    sensitivity: readSensitivity(value),
    assurance: resolveFieldAssurance(child(value, "assurance"), scope),
    nist: scope.reporter.oneOf(
      "a NIST tag",
      readWord(child(value, "nist")),
      listNames(scope.vocabulary.nistTags),
    ),
    disclose,
    location: key.at,
  };
}
