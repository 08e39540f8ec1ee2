import { isObject } from "@beltic/core/runtime";
import { Document, isCollection, isMap, isPair, isScalar, visit } from "yaml";
import type { Conversion, Data, Draft, DraftField } from "./draft.js";

/** Stands for the sensitivity of a field whose schema gives none. */
const UNREVIEWED = "unreviewed";
const SENSITIVITIES: readonly unknown[] = ["public", "restricted", "internal"];
const LINE_WIDTH = 110;
const ROOM = LINE_WIDTH - 10;

/** Builds the keys of a spec file that hold a credential's structure and its shared types. */
export function structureData(root: Draft, { origins, counting }: Conversion): Data {
  const shared = new Map<string, Draft>();
  const optional: DraftField[] = [];
  const survey = (draft: Draft): void => {
    if (draft.shared && shared.has(draft.shared.name)) return;
    if (draft.shared) shared.set(draft.shared.name, draft);
    const fields = [...(draft.fields?.values() ?? [])];
    optional.push(...fields.filter(({ required }) => !required));
    for (const part of [...fields, ...(draft.alternatives ?? [])]) survey(part.draft);
    for (const part of [
      draft.items,
      draft.open,
      draft.contains,
      draft.keyType,
      ...(draft.patternKeys?.values() ?? []),
    ])
      if (typeof part === "object") survey(part);
  };
  survey(root);
  const usuallyNullable = optional.filter(({ nullable }) => nullable).length * 2 >= optional.length;

  const use = (draft: Draft, before?: Data, after?: Data): Data =>
    draft.shared ? { ...before, type: draft.shared.name, ...after } : define(draft, before, after);
  function define(draft: Draft, before?: Data, after?: Data): Data {
    const data = { ...before, ...spell(draft), ...after };
    if (draft.counts) counting.set(data, draft.counts);
    return data;
  }
  function spell(draft: Draft): Data {
    const { type, keys, fields, open, rules, items, nullItems, alternatives } = draft;
    const { contains, keyType, patternKeys, counts } = draft;
    if (isConstantList(draft)) return { type, const: keys?.startsWith };
    const entries = [...(fields ?? [])].map(
      ([name, field]) => [name, fieldData(field, draft === root)] as const,
    );
    return {
      type,
      items: items && use(items, {}, { nullable: (nullItems && items.type !== "any") || undefined }),
      contains: contains && use(contains),
      ...keys,
      [counts && alternatives ? "oneOf" : "anyOf"]: alternatives?.map(({ draft, sensitivity }) =>
        use(draft, {}, { sensitivity: known(sensitivity) }),
      ),
      open: typeof open === "object" ? use(open) : open || undefined,
      keys: keyType && use(keyType),
      patternKeys: patternKeys?.size
        ? new Map([...patternKeys].map(([pattern, part]) => [pattern, use(part)]))
        : undefined,
      fields: entries.length > 0 || draft === root ? new Map(entries) : undefined,
      rules: rules?.length ? [...rules] : undefined,
    };
  }
  function fieldData({ at, draft, required, nullable, keys }: DraftField, isTopLevel: boolean): Data {
    const { label, description, category, sensitivity, assurance, nist, disclose, thresholds } = keys;
    const { deprecated, examples } = keys;
    const data = use(
      draft,
      { label, description, category },
      {
        required: required || undefined,
        nullable: nullable === (!required && usuallyNullable) ? undefined : nullable,
        sensitivity: known(sensitivity) ?? (isTopLevel ? UNREVIEWED : undefined),
        assurance: shortAssurance(assurance),
        nist,
        disclose,
        thresholds,
        deprecated,
        examples,
      },
    );
    origins.set(data, at);
    return data;
  }

  const { type: _, ...structure } = spell(root);
  const types = [...shared].map(([name, draft]) => {
    const { description, ...words } = draft.shared?.words ?? {};
    return [name, define(draft, { description }, words)];
  });
  return {
    nullable: usuallyNullable && undefined,
    ...structure,
    types: types.length > 0 ? Object.fromEntries(types) : undefined,
  };
}

function isConstantList({ keys = {}, items, contains }: Draft): boolean {
  const { startsWith, minItems, maxItems, unique } = keys;
  return (
    Array.isArray(startsWith) &&
    startsWith.every((value) => typeof value === "string") &&
    [minItems, maxItems].every((limit) => limit === startsWith.length) &&
    !unique &&
    !contains &&
    !items?.shared
  );
}

function known(sensitivity: unknown): unknown {
  return SENSITIVITIES.includes(sensitivity) ? sensitivity : undefined;
}

function shortAssurance(assurance: unknown): unknown {
  if (!isObject(assurance) || assurance.selfAttested !== "allowed") return assurance;
  const { minimum, setBy, limitedBy } = assurance;
  if (limitedBy) return { minimum, setBy, limitedBy };
  return minimum && setBy ? { minimum, setBy } : (minimum ?? setBy ?? assurance);
}

/** Prints the file's text. Whatever fits on a line takes only one. */
export function printYaml(data: Data): string {
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(key, node) {
      // Unquoted, this key would merge maps.
      if (key === "key" && node.value === "<<") node.type = "QUOTE_DOUBLE";
    },
    Pair(_, { key, value }, ancestors) {
      if (!isScalar(key) || !isScalar(value) || key.value !== "sensitivity" || value.value !== UNREVIEWED)
        return;
      if (ancestors.filter(isPair).length !== 2 || String(ancestors.find(isPair)?.key) !== "fields") return;
      Object.assign(value, { value: "restricted", comment: " Review: the schema does not say." });
    },
  });
  visit(document, {
    Collection(_, node, ancestors) {
      const parent = ancestors.at(-1);
      const key = isPair(parent) ? String(parent.key) : "";
      const depth = ancestors.filter(isCollection).length;
      const text = JSON.stringify(node);
      const isSection =
        depth === 0 || ["fields", "rules", "types"].includes(key) || (isMap(node) && node.has("then"));
      const hasComment = isMap(node) && node.items.some(({ value }) => isScalar(value) && value.comment);
      node.flow =
        !isSection &&
        !hasComment &&
        !/\\n|"fields":/.test(text) &&
        depth * 2 + key.length + text.length <= ROOM;
      if (isMap(node) && (depth === 0 || (depth === 1 && isSection))) {
        for (const pair of node.items.slice(1))
          if (isScalar(pair.key) && isCollection(pair.value)) pair.key.spaceBefore = true;
      }
      return node.flow ? visit.SKIP : undefined;
    },
  });
  return document.toString({ lineWidth: 0 });
}
