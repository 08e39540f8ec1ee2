import { pointerStep } from "@beltic/core/runtime";
import {
  type Condition,
  type Credential,
  concrete,
  type Fact,
  type FieldPath,
  type Member,
  type ObjectProjection,
  type Outcome,
  type Projection,
  type View,
} from "../../plan/index.js";

/** What a view holds of one value. `When` is the form in which conditions are written. */
export type Entry<When> =
  | { readonly disclosure: "shown" }
  | { readonly disclosure: "hidden" }
  | ({ readonly disclosure: "reduced" } & Reduction<When>);

export type Reduction<When> =
  | ({ readonly how: "parts" } & Parts<When>)
  /** `onlyKeys` is set on the map of assurance entries. A key stays only if the view holds that field. */
  | { readonly how: "items"; readonly onlyKeys?: readonly string[]; readonly items: Entry<When> }
  /** One entry per alternative of a union, in the order of the schema's `anyOf`. */
  | { readonly how: "alternatives"; readonly alternatives: readonly Entry<When>[] }
  /** The entry at the JSON Pointer `like` in the profile. Nested shared types are spelt out only once. */
  | { readonly how: "like"; readonly like: string }
  | { readonly how: "yearMonth" }
  | { readonly how: "exists"; readonly as: string }
  | { readonly how: "olderThan"; readonly as: string; readonly age: string }
  | { readonly how: "atLeast"; readonly as: string; readonly bound: string | number }
  | {
      readonly how: "recency";
      readonly as: string;
      readonly windows: readonly { readonly name: string; readonly within: string }[];
      readonly otherwise: string;
    }
  | {
      readonly how: "conditional";
      readonly when: When;
      readonly ifSo: Entry<When>;
      readonly otherwise: Entry<When>;
    };

export interface Parts<When> {
  readonly fields: Readonly<Record<string, Entry<When>>>;
  /** What becomes of the keys that an open object does not declare. */
  readonly otherKeys?: "shown" | "hidden";
}

const SHOWN = { disclosure: "shown" } as const;
const HIDDEN = { disclosure: "hidden" } as const;
const REDUCED = { disclosure: "reduced" } as const;

/** Where the walk stands: in the profile's map, and on the way to the assurance entries if it still is. */
interface Position {
  readonly pointer: string;
  readonly toEntries?: FieldPath;
}

/** Maps what one profile sees of each of a credential's fields. */
export function profileMap<When>(
  credential: Credential,
  { projection: root, assuredFields }: View,
  write: (condition: Condition) => When,
): Parts<When> {
  const spelt = new Map<Projection, string>();

  function mapParts(
    { members, otherKeys, type }: ObjectProjection,
    { pointer, toEntries }: Position,
  ): Parts<When> {
    const object = concrete(type);
    const open = object.kind === "object" && object.open;
    const fields = members.map((member) => {
      const { name } = member;
      const position = {
        pointer: `${pointer}/fields${pointerStep(name)}`,
        toEntries: toEntries?.[0] === name ? toEntries.slice(1) : undefined,
      };
      return [name, memberEntry(member, position)];
    });
    return { fields: Object.fromEntries(fields), ...(open && { otherKeys: otherKeys ? "shown" : "hidden" }) };
  }

  function memberEntry({ outcome, exception }: Member, position: Position): Entry<When> {
    if (!exception) return outcomeEntry(outcome, position);
    return {
      ...REDUCED,
      how: "conditional",
      when: write(exception.when),
      ifSo: outcomeEntry(exception.outcome, below(position, "ifSo")),
      otherwise: outcomeEntry(outcome, below(position, "otherwise")),
    };
  }

  function outcomeEntry(outcome: Outcome, position: Position): Entry<When> {
    if (outcome.kind === "hidden") return HIDDEN;
    if (outcome.kind === "fact") return { ...REDUCED, ...factReduction(outcome.fact) };
    return valueEntry(outcome.projection, position);
  }

  function valueEntry(projection: Projection, position: Position): Entry<When> {
    if (position.toEntries) return spellOut(projection, position);
    if (projection.whole) return SHOWN;
    const like = spelt.get(projection);
    if (like) return { ...REDUCED, how: "like", like };
    spelt.set(projection, position.pointer);
    return spellOut(projection, position);
  }

  function spellOut(projection: Projection, position: Position): Entry<When> {
    switch (projection.kind) {
      case "scalar":
      case "any":
        return SHOWN;
      case "yearMonth":
        return { ...REDUCED, how: "yearMonth" };
      case "object":
        return { ...REDUCED, how: "parts", ...mapParts(projection, position) };
      case "list":
      case "map": {
        const items = valueEntry(projection.each, { pointer: `${position.pointer}/items` });
        const onlyKeys = position.toEntries && assuredFields;
        return { ...REDUCED, how: "items", onlyKeys, items };
      }
      case "union": {
        const alternatives = projection.alternatives.map(({ projection: alternative }, index) =>
          alternative ? valueEntry(alternative, below(position, `alternatives/${index}`)) : HIDDEN,
        );
        return { ...REDUCED, how: "alternatives", alternatives };
      }
    }
  }

  return mapParts(root, { pointer: "", toEntries: assuredFields && credential.assurance?.entries });
}

function below(position: Position, step: string): Position {
  return { ...position, pointer: `${position.pointer}/${step}` };
}

function factReduction(fact: Fact): Reduction<never> {
  switch (fact.kind) {
    case "exists":
      return { how: "exists", as: fact.name };
    case "atLeast":
      return { how: "atLeast", as: fact.name, bound: fact.bound };
    case "olderThan":
      return { how: "olderThan", as: fact.name, age: fact.age.text };
    case "recency": {
      const windows = fact.windows.map(({ name, within }) => ({ name, within: within.text }));
      return { how: "recency", as: fact.name, windows, otherwise: fact.otherwise };
    }
  }
}
