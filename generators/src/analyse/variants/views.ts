import {
  type Condition,
  type Credential,
  type FieldMember,
  listMembers,
  listSubjects,
  negate,
  type ObjectProjection,
  type Outcome,
  type Projection,
  type View,
} from "../../plan/index.js";
import { present } from "../solver/literals.js";
import { solve } from "../solver/solve.js";
import { listEdges } from "./edges.js";
import { DEEPEST, listDepths, makeFullSample, NOW, nameStranger } from "./samples.js";
import { type Group, type IsNew, type Path, put, readAt, type Variant } from "./variant.js";

const SHAPES: readonly Variant[] = [
  { about: "missing" },
  { about: "null", value: null },
  { about: "false", value: false },
  { about: "text", value: "a" },
  { about: "a list", value: [null, 0, { a: 1 }] },
  { about: "an object", value: { a: 1, b: null, c: [] } },
];

/**
 * Asks for each profile's view of a full credential. A view does not validate, so each place where it decides
 * something is then tried in a credential that holds nothing else, which keeps the expected views short.
 */
export function varyViews(
  { type, views, assurance }: Credential,
  full: unknown,
  empty: unknown,
  isNew: IsNew,
): Group[] {
  const variants = views.map(({ profile }) => ({ about: "every field", profile }));
  const groups: Group[] = [{ from: full, variants }];
  for (const view of views) groups.push(...varyView(view, empty, isNew));
  for (const { profile, maxDepth } of views) {
    const deep = maxDepth && isNew("depth") ? listDepths(maxDepth) : [];
    groups.push({
      from: full,
      path: [nameStranger(type.fields)],
      variants: deep.map((each) => ({ ...each, profile })),
    });
  }
  if (!assurance) return groups;

  const entry = Object.values(readAt(full, assurance.entries) ?? {})[0];
  const entries = Object.fromEntries(type.fields.map(({ name }) => [name, entry]));
  // Half of the fields are left out, since an entry is shown only together with its field.
  const kept = type.fields.filter((_, index) => index % 2 === 0);
  const fields = Object.fromEntries(kept.map(({ name }) => [name, readAt(full, [name])]));
  const patch = [{ path: [], value: put(fields, assurance.entries, entries) }];
  const filtering = views.filter(({ assuredFields }) => assuredFields);
  const about = "an assurance entry for each field";
  return [...groups, { from: empty, patch, variants: filtering.map(({ profile }) => ({ about, profile })) }];
}

function varyView({ profile, projection: root }: View, from: unknown, isNew: IsNew): Group[] {
  const groups: Group[] = [];
  const entered = new Set<Projection>();
  const add = (path: Path, variants: readonly Variant[]): void => {
    groups.push({ from, path, variants: variants.map((variant) => ({ ...variant, profile })) });
  };
  const addShapes = (kind: string, path: Path): void => {
    if (isNew("shapes", kind)) add(path, SHAPES);
  };
  const addEdges = (condition: Condition, at: Path, value: unknown): void => {
    for (const edge of listEdges(condition, value, at, (...subject) => isNew("view", ...subject))) {
      const variants = edge.variants.map((variant) => ({ ...variant, profile }));
      groups.push({ ...edge, from, patch: [{ path: at, value }, ...(edge.patch ?? [])], variants });
    }
  };

  const visit = (projection: Projection, path: Path): void => {
    if (entered.has(projection) || path.length >= DEEPEST) return;
    entered.add(projection);
    // Cutting any other text short gives nothing that a port need agree on.
    if (path.length > 0 && projection.kind !== "yearMonth") addShapes(projection.kind, path);
    switch (projection.kind) {
      case "scalar":
      case "any":
      case "yearMonth":
        return;
      case "list":
      case "map":
        visit(projection.each, [...path, projection.kind === "list" ? 0 : "example"]);
        return;
      case "union":
        add(
          path,
          projection.alternatives.map(({ type }, index) => ({
            about: `alternative ${index + 1}`,
            value: makeFullSample(type),
          })),
        );
        return;
      case "object":
        for (const member of listMembers(projection)) visitMember(member, projection, path);
        add([...path, nameStranger(projection.members)], [{ about: "an unknown key", value: "a" }]);
        return;
      default:
        projection satisfies never;
    }
  };

  const visitMember = (member: FieldMember, holder: ObjectProjection, at: Path): void => {
    visitOutcome(member.outcome, at, member.name);
    if (!member.exception) return;
    const { when } = member.exception;
    for (const [about, goal] of [
      ["with the exception", when],
      ["without the exception", negate(when)],
    ] as const) {
      const value = findHolder(holder, member, goal);
      if (value === undefined) continue;
      add(at, [{ about: `${member.name} ${about}`, value }]);
      if (goal === when) addEdges(when, at, value);
    }
  };

  const visitOutcome = (outcome: Outcome, at: Path, name: string): void => {
    if (outcome.kind === "value") visit(outcome.projection, [...at, name]);
    if (outcome.kind !== "fact") return;
    const { fact } = outcome;
    addShapes(fact.kind, [...at, name]);
    const tests = fact.kind === "exists" ? [] : fact.kind === "recency" ? fact.windows : [fact];
    for (const { condition } of tests) addEdges(condition, at, {});
  };

  visit(root, []);
  return groups;
}

/** Finds an object on which a condition holds, with only the member and what the condition reads. */
function findHolder({ type }: ObjectProjection, { name, field }: FieldMember, goal: Condition): unknown {
  const outcome = solve(
    { type, goals: [goal, present({ path: [name], type: field.type })] },
    () => false,
    NOW,
  );
  if (outcome.kind !== "found") return undefined;
  const read = listSubjects(goal).map(({ path }) => path.slice(0, 1));
  const start = { [name]: makeFullSample(field.type) };
  return read.reduce<unknown>((holder, path) => put(holder, path, readAt(outcome.value, path)), start);
}
