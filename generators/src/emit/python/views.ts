import {
  type Branch,
  type Credential,
  concrete,
  type Fact,
  type FieldMember,
  findTimeFormat,
  isRecursive,
  listMembers,
  nameOutcome,
  type ObjectProjection,
  type Outcome,
  type Projection,
  sortBranches,
  type View,
} from "../../plan/index.js";
import { declareCheck } from "./checks.js";
import { Conditions } from "./conditions.js";
import type { Module } from "./module.js";
import { block, call, literal, literals } from "./syntax.js";

const SIGNATURE = "(value: object, now: float) -> object";
const NOTHING = "rt.MISSING";

/** Where code is written, and the profile for which a projection is first needed. */
interface Scope {
  readonly module: Module;
  readonly profile: string;
}

/** Declares the function that gives one profile's view of a credential, and gives its name. */
export function declareView(view: View, { assurance }: Credential, module: Module): string {
  const { profile, projection, assuredFields, maxDepth } = view;
  return module.declareFunction(view, `view for ${profile}`, SIGNATURE, () => {
    const finish = (shown: string): string =>
      assurance && assuredFields
        ? call("rt.keep_entries", [
            shown,
            literals(assurance.entries),
            module.declareConstant(`${profile} assured`, literals(assuredFields)),
          ])
        : shown;
    return [
      ...(maxDepth ? block(`if not rt.is_shallow(value, limit=${maxDepth})`, [`return ${NOTHING}`]) : []),
      ...spellObject(projection, { module, profile }, finish),
    ];
  });
}

function spellProjection(projection: Projection, value: string, stem: string, scope: Scope): string {
  const { type, whole } = projection;
  const resolved = concrete(type);
  const name = type.kind === "named" ? type.name : (resolved.kind === "object" && resolved.typeName) || stem;
  const declare = (writeBody: () => string[]): string => {
    const wanted = whole ? `view ${name}` : `view ${name} for ${scope.profile}`;
    // All the projections of a type that hide nothing do the same.
    return scope.module.declareFunction(
      whole ? findWholeKey(resolved) : projection,
      wanted,
      SIGNATURE,
      writeBody,
    );
  };
  switch (projection.kind) {
    case "any":
      return value;
    case "scalar":
      return `rt.show_scalar(${value})`;
    case "yearMonth":
      return `rt.show_year_month(${value})`;
    case "list":
    case "map": {
      const show = projection.kind === "list" ? "rt.show_items" : "rt.show_values";
      const spell = (holder: string): string => {
        const each = spellProjection(projection.each, "item", `${name} item`, scope);
        return call(show, [holder, /^([\w.]+)\(item\)$/.exec(each)?.[1] ?? `lambda item: ${each}`]);
      };
      return isRecursive(resolved)
        ? `${declare(() => [`return ${spell("value")}`])}(${value}, now)`
        : spell(value);
    }
    case "object":
      return `${declare(() => spellObject(projection, scope))}(${value}, now)`;
    case "union": {
      const view = declare(() => spellUnion(projection.alternatives, name, scope));
      return isRecursive(resolved) ? `rt.view_once(${view}, ${value}, now)` : `${view}(${value}, now)`;
    }
  }
}

const wholeKeys = new WeakMap<object, object>();

/** Gives the key of a type's whole view. The type itself is the key of its checks. */
function findWholeKey(type: object): object {
  const key = wholeKeys.get(type) ?? {};
  wholeKeys.set(type, key);
  return key;
}

function spellObject(
  projection: ObjectProjection,
  scope: Scope,
  finish = (shown: string): string => shown,
): string[] {
  const conditions = new Conditions(scope.module, "now");
  const entries = listMembers(projection).flatMap((member) => {
    const { outcome, exception } = member;
    const outcomes = exception ? [outcome, exception.outcome] : [outcome];
    const names = new Set(outcomes.flatMap((each) => nameOutcome(each, member) ?? []));
    return [...names].map((name) => {
      const [usual, other] = outcomes.map((each) =>
        nameOutcome(each, member) === name ? spellOutcome(each, member, conditions, scope) : "None",
      );
      return `${literal(name)}: ${exception ? `${other} if ${conditions.spell(exception.when)} else ${usual}` : usual}`;
    });
  });
  const fields = `rt.compact({${entries.join(", ")}})`;
  const { otherKeys } = projection;
  const others =
    otherKeys && `rt.pick_other_keys(data, ${scope.module.declareFields("declared", otherKeys.except)})`;
  return [
    "data = rt.as_object(value)",
    ...block("if data is None", [`return ${NOTHING}`]),
    ...conditions.takeLocals(),
    `return ${finish(others ? `${others} | ${fields}` : fields)}`,
  ];
}

function spellOutcome(outcome: Outcome, member: FieldMember, conditions: Conditions, scope: Scope): string {
  switch (outcome.kind) {
    case "hidden":
      return "None";
    case "value":
      return spellProjection(outcome.projection, `data.get(${literal(member.name)})`, member.name, scope);
    case "fact":
      return spellFact(outcome.fact, member, conditions);
  }
}

function spellFact(fact: Fact, { name, field }: FieldMember, conditions: Conditions): string {
  const isDated = (): string => `rt.is_time(${conditions.parse([name], findTimeFormat(field.type))})`;
  const isPresent = (): string => `${conditions.read([name])} is not None`;
  switch (fact.kind) {
    case "exists":
      return isPresent();
    case "atLeast":
      return call("rt.show_fact", [conditions.spell(fact.condition)], { known: isPresent() });
    case "olderThan":
      return call("rt.show_fact", [conditions.spell(fact.condition)], { known: isDated() });
    case "recency": {
      const windows = fact.windows.map(
        (each) => `${literal(each.name)} if ${conditions.spell(each.condition)} else `,
      );
      return call("rt.show_fact", [windows.join("") + literal(fact.otherwise)], { known: isDated() });
    }
  }
}

function spellUnion(branches: readonly Branch[], name: string, scope: Scope): string[] {
  const { hidden, reduced, whole } = sortBranches(branches);
  const nameBranch = ({ type }: Branch): string => `${name} as ${concrete(type).kind}`;
  const fits = (branch: Branch): string =>
    `rt.conforms(value, ${declareCheck({ type: branch.type }, { module: scope.module, stem: nameBranch(branch) })})`;
  const show = (branch: Required<Branch>): string =>
    spellProjection(branch.projection, "value", nameBranch(branch), scope);
  const agreeing = [
    "views: list[object] = []",
    ...reduced.flatMap((branch) => block(`if ${fits(branch)}`, [`views.append(${show(branch)})`])),
    ...block("if views", ["return rt.keep_agreed(views)"]),
  ];
  return [
    ...(hidden.length > 0 ? block(`if ${hidden.map(fits).join(" or ")}`, [`return ${NOTHING}`]) : []),
    ...(reduced.length > 0 ? agreeing : []),
    ...whole.flatMap((branch) => block(`if ${fits(branch)}`, [`return ${show(branch)}`])),
    `return ${NOTHING}`,
  ];
}
