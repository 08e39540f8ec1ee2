import type { Rule } from "./conditions.js";
import type { FormatName } from "./formats.js";
import type { Override } from "./spec.js";
import type {
  EnumValue,
  FieldAssurance,
  Guidance,
  Location,
  Role,
  Sensitivity,
  TimeFormat,
} from "./terms.js";

export type Type = ConcreteType | NamedType;

export type ConcreteType =
  StringType | NumberType | BooleanType | EnumType | ObjectType | ListType | MapType | UnionType | AnyType;

/** Text, in a format or free. Lengths count code points. */
export interface StringType {
  readonly kind: "string";
  readonly format?: FormatName;
  readonly minLength?: number;
  readonly maxLength?: number;
  /** A regular expression that is valid under the `u` flag. */
  readonly pattern?: string;
  /** The pattern in words, to follow "must be". */
  readonly form?: string;
  /** Usual values. Others are just as valid. */
  readonly suggestions?: readonly string[];
}

export interface NumberType {
  readonly kind: "number";
  readonly integer: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  /** A fraction counts as its shortest decimal, so 0.3 is a multiple of 0.1. */
  readonly multipleOf?: number;
  /** For an enum of numbers, its values. `integer` and the limits follow from them. */
  readonly values?: readonly number[];
}

export interface BooleanType {
  readonly kind: "boolean";
}

export interface EnumType {
  readonly kind: "enum";
  readonly values: readonly EnumValue[];
  /** For an ordered enum, its values from lowest to highest, without the unranked ones. */
  readonly scale?: readonly string[];
}

/** What an object or a map asks of its keys. */
export interface KeyLimits {
  /** A key that holds `null` counts. */
  readonly minKeys?: number;
  readonly maxKeys?: number;
  /** The type of each key that is not a field. */
  readonly keys?: { readonly type: Type };
}

export interface ObjectType extends KeyLimits {
  readonly kind: "object";
  readonly fields: readonly Field[];
  /** Rules whose paths start at this object. */
  readonly rules: readonly Rule[];
  /** Whether keys other than `fields` are allowed. */
  readonly open: boolean;
  /** The type of the values at those other keys. It holds no object and no sensitivity. */
  readonly others?: Type;
  /** The types of the values at the other keys that match a pattern. `others` is for those that match none. */
  readonly patternKeys?: readonly { readonly pattern: string; readonly type: Type }[];
}

export interface ListType {
  readonly kind: "list";
  readonly items: Type;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly unique: boolean;
  /** Whether an item may be `null` besides. */
  readonly nullItems?: true;
  /** For each of the first positions, the values that an item there may have. */
  readonly startsWith?: readonly (readonly string[])[];
  /** A field in which no two items have the same value. */
  readonly uniqueBy?: string;
  /** How many items must be valid as `type`. */
  readonly contains?: { readonly type: Type; readonly min: number; readonly max?: number };
}

/** An object with any keys, whose values share one type. */
export interface MapType extends KeyLimits {
  readonly kind: "map";
  readonly items: Type;
  /** Whether a value may be `null` besides. */
  readonly nullItems?: true;
}

/** Valid when any alternative is. An enum with `or` resolves to a union of the enum and that type. */
export interface UnionType {
  readonly kind: "union";
  readonly alternatives: readonly Alternative[];
  /** `oneOf`: a value that several alternatives accept is invalid. */
  readonly exclusive?: true;
}

export interface Alternative {
  readonly type: Type;
  /** Absent when the alternative inherits it. */
  readonly sensitivity?: Sensitivity;
}

export interface AnyType {
  readonly kind: "any";
}

export interface NamedType {
  readonly kind: "named";
  readonly definition: TypeDefinition;
}

/** An entry of a file's `types`. It may contain itself, inside an object, a list or a map. */
export interface TypeDefinition extends Guidance {
  /** Unique in the spec: a type in a file of major version 2 or later has that version appended. */
  readonly name: string;
  readonly description?: string;
  readonly type: Type;
  readonly location: Location;
}

/** `null` in an optional field means absent; in a required one it is a fault. */
export interface Field extends Guidance {
  readonly name: string;
  readonly type: Type;
  /** Whether the field always has a value, so is neither missing nor `null`. */
  readonly required: boolean;
  /** For a field that need have no value, the one way of having none that it allows. Without this, both are. */
  readonly absentAs?: "missing" | "null";
  readonly label?: string;
  readonly description?: string;
  readonly category?: string;
  /** Always set on a credential's own fields. Absent on a nested field that inherits it. */
  readonly sensitivity?: Sensitivity;
  readonly assurance?: FieldAssurance;
  readonly nist?: string;
  /** As stated, or as the field's name implies. It is `none` only where the name would imply another. */
  readonly role?: Role;
  /** By profile name, as written. The plan applies inheritance and defaults. */
  readonly disclose: ReadonlyMap<string, Override>;
  /** `disclose: always`: no holder of an SD-JWT can withhold the field. */
  readonly always?: true;
  /** Bounds that an SD-JWT can show to be met without the value, lowest first. */
  readonly thresholds?: readonly (string | number)[];
  readonly location: Location;
}

/** Follows names until the type is one of the language's own. */
export function concrete(type: Type): ConcreteType {
  return type.kind === "named" ? concrete(type.definition.type) : type;
}

/** Lists every form that a value of this type can take, with names followed and unions flattened. */
export function listForms(type: Type): Exclude<ConcreteType, UnionType>[] {
  const resolved = concrete(type);
  return resolved.kind === "union"
    ? resolved.alternatives.flatMap((alternative) => listForms(alternative.type))
    : [resolved];
}

/**
 * Lists the types of a value's parts. A name leads to its definition. Unlike the plan's function of this name, it
 * leaves out `keys`, `patternKeys` and `contains`, which only test a value and declare none of its fields.
 */
export function listChildren(type: Type): Type[] {
  switch (type.kind) {
    case "named":
      return [type.definition.type];
    case "object":
      return [...type.fields.map((field) => field.type), ...(type.others ? [type.others] : [])];
    case "list":
    case "map":
      return [type.items];
    case "union":
      return type.alternatives.map((alternative) => alternative.type);
    case "string":
    case "number":
    case "boolean":
    case "enum":
    case "any":
      return [];
  }
}

/** Lists the rules of a type and of the types inside it, each once. */
export function listRules(root: Type): Rule[] {
  const types = new Set([root]);
  for (const type of types) for (const child of listChildren(type)) types.add(child);
  return [...types].flatMap((type) => (type.kind === "object" ? type.rules : []));
}

const fieldPositions = new WeakMap<object, ReadonlyMap<string, number>>();

/** Finds a field of an object by its name, in the model or in the plan. */
export function findField<Named extends { readonly name: string }>(
  { fields }: { readonly fields: readonly Named[] },
  name: string,
): Named | undefined {
  const positions = fieldPositions.get(fields) ?? new Map(fields.map((field, index) => [field.name, index]));
  fieldPositions.set(fields, positions);
  const position = positions.get(name);
  return position === undefined ? undefined : fields[position];
}

/** Finds the format of a type whose values are all dates, or all date-times. */
export function findTimeFormat(type: Type): TimeFormat | undefined {
  const formats = new Set(listForms(type).map((form) => (form.kind === "string" ? form.format : undefined)));
  return (["date", "date-time"] as const).find((format) => formats.size === 1 && formats.has(format));
}
