import { ANY, type Conversion, type Converted, type Draft, listForms } from "./draft.js";
import { convertList } from "./lists.js";
import { mayOverlap } from "./loosen.js";
import { makeName } from "./names.js";
import { convertObject } from "./objects.js";
import { below } from "./report.js";
import { convertListed, convertNumber, convertString, type Shape } from "./scalars.js";
import {
  accepts,
  flattened,
  inferKinds,
  isRule,
  isTrivial,
  KINDS,
  type Kind,
  listConstraints,
  listValues,
  type Schema,
} from "./schema.js";
import { take, takeWords } from "./words.js";

const LOGIC = ["anyOf", "oneOf", "not", "branch"] as const;

/** Merging recursive schemas can give a new type at every level. */
const DEEPEST = 200;

/** Works out the type of a value that must pass all of these schemas. */
export function convert(written: readonly Schema[], conversion: Conversion): Converted {
  const { report, unfinished } = conversion;
  report.spend();
  const shared = sharedIn(written);
  const known = shared && conversion.shared.get(shared);
  if (known) return known;
  const schemas = shared
    ? [shared]
    : [...new Set(written.map((each) => sharedIn([each]) ?? each))].filter((each) => !isTrivial(each));
  const at = schemas[0]?.at ?? { pointer: "" };
  const wanted = makeName(schemas.map(({ name = "" }) => name).join(" ")).replace(/^(?![A-Z])/, "Type");
  const share = (draft?: Draft): Draft["shared"] => {
    const own = shared ? [shared] : [];
    if (makeName(shared?.words?.title ?? "") === wanted) take(own, "title");
    return { name: conversion.typeNames.claim(wanted), words: takeWords(own, draft) };
  };

  // A cycle that runs through a definition is closed there, where it has a name.
  const candidates = shared
    ? unfinished
    : unfinished.slice(unfinished.findLastIndex(({ isShared }) => isShared) + 1);
  const outer = candidates.find(
    (each) =>
      each.schemas.length === schemas.length && schemas.every((schema) => each.schemas.includes(schema)),
  );
  if (outer && schemas.length > 0) {
    outer.shell ??= { type: "object", shared: share(), isRecursive: true };
    return { draft: outer.shell, nullable: accepts({ at, all: schemas }, null), rest: [] };
  }
  if (unfinished.length === DEEPEST) {
    report.lose(at, "This merges recursive schemas without end, so from here on anything is allowed.");
    return { draft: ANY, nullable: true, rest: [] };
  }

  unfinished.push({ schemas, isShared: shared !== undefined });
  const converted = convertInPlace(shared ? schemas : written, conversion);
  const shell = unfinished.pop()?.shell;
  let { draft } = converted;
  if (shell) {
    Object.assign(shell, draft ?? ANY);
    if (!draft || converted.rest.length > 0)
      report.lose(
        at,
        "Where this contains itself, only its type is checked: its rules need an object around it.",
      );
    draft &&= shell;
  } else if (shared && draft && !draft.shared) {
    // A copy would be a second type with the same rules, so a name for a name is left out.
    draft = { ...draft, shared: share(draft) };
  }
  if (shared) conversion.shared.set(shared, { ...converted, draft });
  return { ...converted, draft };
}

/** Finds the definition that the schemas amount to, if they add nothing to it. */
function sharedIn(schemas: readonly Schema[]): Schema | undefined {
  const [only, ...others] = schemas.filter((schema) => !isTrivial(schema));
  if (!only || others.length > 0) return undefined;
  if (only.name !== undefined) return only;
  return listConstraints(only).join() === "all" ? sharedIn(only.all ?? []) : undefined;
}

function convertInPlace(schemas: readonly Schema[], conversion: Conversion): Converted {
  const whole: Schema = { at: schemas[0]?.at ?? { pointer: "" }, all: schemas };
  const nullable = accepts(whole, null);
  const parts = flattened(schemas);
  const values = listValues(whole)?.filter((value) => value !== null);
  if (values) return { nullable, ...united(convertListed(values, parts, whole.at)) };

  const kinds = inferKinds(whole);
  const choice = choiceIn(parts, kinds);
  if (choice) return { nullable, ...convertChoice(choice, parts, conversion) };

  const logic = logicIn(parts);
  const structure = parts.filter((part) => !isRule(part));
  if (kinds.length === 1 && kinds[0] === "object")
    return { nullable, draft: convertObject(structure, logic, conversion), rest: [] };
  const isLogic = (key: string): boolean => key === "kinds" || LOGIC.some((each) => each === key);
  const isFree = kinds.length === KINDS.length && structure.flatMap(listConstraints).every(isLogic);
  const { draft, rest } = isFree
    ? { draft: ANY, rest: [] }
    : united(kinds.flatMap((kind) => convertShape(kind, structure, conversion) ?? []));
  return { nullable, draft, rest: [...rest, ...logic] };
}

function convertShape(kind: Kind, parts: readonly Schema[], conversion: Conversion): Shape | undefined {
  switch (kind) {
    case "string":
      return convertString(parts, conversion);
    case "number":
      return convertNumber(parts);
    case "boolean":
      return { draft: { type: "boolean" }, rest: [] };
    case "array":
      return convertList(parts, conversion);
    case "object":
      return { draft: convertObject(parts, [], conversion), rest: [] };
  }
}

/** Lists the parts of the schemas that combine others, each by itself. */
export function logicIn(parts: readonly Schema[]): Schema[] {
  return parts.flatMap((part): Schema[] => {
    if (isRule(part))
      return part.facts?.assuranceCheck && isTrivial({ ...part, facts: undefined }) ? [] : [part];
    // Beside a structure, the words are about that.
    const words = listConstraints(part).length === 1 ? part.words : undefined;
    return LOGIC.flatMap((key) => {
      const at = key === "branch" ? part.at : below(part.at, key);
      return part[key] ? { at, words, [key]: part[key] } : [];
    });
  });
}

interface Choice {
  readonly holder: Schema;
  readonly key: "anyOf" | "oneOf";
}

/**
 * Finds the `anyOf` or `oneOf` that is a choice of types. Beside a shape of the schema's own it is a rule, unless its
 * alternatives bring fields of their own.
 */
function choiceIn(parts: readonly Schema[], kinds: readonly Kind[]): Choice | undefined {
  const structure = parts.filter((part) => !isRule(part));
  const hasShape = structure.some((part) => part.properties || part.items || part.prefix);
  const bringsFields = (option: Schema): boolean =>
    flattened([option]).some(({ properties = [] }) =>
      [...properties].some(([name]) =>
        structure.every((part) => isTrivial(part.properties?.get(name) ?? { at: part.at })),
      ),
    );
  const onlyDemands = (option: Schema): boolean =>
    kinds.join() === "object" && listConstraints(option).join() === "required";
  return structure
    .flatMap((holder) => (["anyOf", "oneOf"] as const).map((key) => ({ holder, key })))
    .find(({ holder, key }) =>
      hasShape
        ? kinds.join() === "object" && holder[key]?.every(bringsFields)
        : holder[key]?.some((option) => !onlyDemands(option)),
    );
}

function convertChoice(
  { holder, key }: Choice,
  parts: readonly Schema[],
  conversion: Conversion,
): Omit<Converted, "nullable"> {
  const options = holder[key] ?? [];
  const beside = parts.map((part) =>
    part === holder ? { ...part, [key]: undefined, name: undefined } : { ...part, name: undefined },
  );
  const shapes = options.flatMap((option) => {
    const addsNothing = (part: Schema): boolean =>
      listConstraints(part).join() === "kinds" &&
      inferKinds(option).every((kind) => part.kinds?.includes(kind));
    const { draft, rest } = convert([option, ...beside.filter((part) => !addsNothing(part))], conversion);
    return draft ? { draft, rest, sensitivity: option.facts?.sensitivity, option } : [];
  });
  const overlap =
    key === "oneOf" &&
    mayOverlap(
      shapes.map(({ option }) => option),
      conversion.report,
    );
  const { draft, rest } = united(shapes);
  const at = below(holder.at, key);
  if (key === "oneOf" && shapes.length > 1 && draft !== ANY && rest.length === 0)
    return {
      draft: { type: "union", alternatives: shapes, counts: { at, schemas: parts, isDisjoint: !overlap } },
      rest,
    };
  const sharesKind = shapes.some(
    ({ option, rest }) =>
      rest.length > 0 &&
      shapes.some(
        (other) =>
          other.option !== option &&
          inferKinds(other.option).some((kind) => inferKinds(option).includes(kind)),
      ),
  );
  if (sharesKind) return { draft, rest: [{ at, all: parts }] };
  const guarded = shapes.flatMap(({ option, rest }) =>
    rest.map((so): Schema => ({ at: so.at, branch: { when: { at, kinds: inferKinds(option) }, so } })),
  );
  return {
    draft,
    rest: [...(shapes.length > 1 ? guarded : rest), ...(overlap ? [{ at, oneOf: options }] : [])],
  };
}

function united(
  shapes: readonly (Shape & { readonly sensitivity?: unknown })[],
): Omit<Converted, "nullable"> {
  const rest = shapes.flatMap((shape) => shape.rest);
  const union: Draft = {
    type: "union",
    alternatives: shapes.flatMap((shape) =>
      shape.draft.shared || shape.draft.counts || shape.sensitivity
        ? shape
        : (shape.draft.alternatives ?? shape),
    ),
  };
  if (shapes.length < 2) return { draft: shapes[0]?.draft, rest };
  if (!listForms(union).some(({ type }) => type === "any")) return { draft: union, rest };
  return { draft: ANY, rest };
}
