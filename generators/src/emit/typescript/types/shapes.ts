import { type ConcreteType, listForms, type Scalar, type Type, type UnionType } from "../../../plan/index.js";

export type Form = Exclude<ConcreteType, UnionType>;

/**
 * A set of values that TypeScript can name: those that fit any of the cases. Cases may overlap. Narrowing
 * works just as well, and an object that meets a rule's demands compiles whatever its other fields hold.
 */
export type Shape = readonly Case[];

/** The values of one form, less what the other properties rule out. */
export interface Case {
  readonly form: Form | "absent";
  readonly values?: ReadonlySet<Scalar> | undefined;
  /** By key, for an object or a map. */
  readonly members?: ReadonlyMap<string, Narrowed> | undefined;
  readonly items?: Shape | undefined;
  readonly nonEmpty?: boolean | undefined;
}

/** A place that holds a value. */
export interface Slot {
  readonly type: Type;
  readonly optional: boolean;
}

export interface Narrowed extends Slot {
  readonly shape: Shape;
}

/** Gives the shape of all that a slot can hold. */
export function everything({ type, optional }: Slot): Shape {
  const present = [...new Set(listForms(type))].map((form): Case => ({ form }));
  return optional ? [...present, { form: "absent" }] : present;
}

/** Lists the values of a form that has only so many. */
export function listValues(form: Form | "absent"): Scalar[] | undefined {
  if (form === "absent") return undefined;
  if (form.kind === "boolean") return [true, false];
  return form.kind === "enum" ? form.values.map(({ value }) => value) : undefined;
}

export function withValues(form: Form | "absent", values: Iterable<Scalar>): Shape {
  const set = new Set(values);
  if (set.size === 0) return [];
  return set.size === listValues(form)?.length ? [{ form }] : [{ form, values: set }];
}

export function withMember(object: Case, key: string, member: Narrowed): Shape {
  if (member.shape.length === 0) return [];
  const members = new Map(object.members).set(key, member);
  if (covers(member.shape, everything(member))) members.delete(key);
  return [{ form: object.form, members: members.size > 0 ? members : undefined }];
}

export function both(left: Shape, right: Shape): Shape {
  const common = left.flatMap((one) =>
    right.flatMap((other) => (one.form === other.form ? meet(one, other) : [])),
  );
  return either([], common);
}

/** Unites two shapes. It drops the cases that others cover, and joins cases where that loses nothing. */
export function either(left: Shape, right: Shape): Shape {
  return right.reduce(insert, left);
}

/** Tells whether `outer` holds every value of `inner`. It may miss that several cases cover one together. */
export function covers(outer: Shape, inner: Shape): boolean {
  return inner.every((one) => outer.some((other) => includes(other, one)));
}

/** Counts the most alternatives that a shape has at any depth, besides those that its type has anyway. */
export function measureBreadth(shape: Shape): number {
  const detailed = shape.filter(({ members, items }) => members || items);
  return detailed
    .flatMap(({ members, items }) => [
      items ?? [],
      ...[...(members?.values() ?? [])].map(({ shape }) => shape),
    ])
    .reduce((most, inner) => Math.max(most, measureBreadth(inner)), detailed.length);
}

function insert(shape: Shape, added: Case): Shape {
  if (covers(shape, [added])) return shape;
  const kept = shape.filter((one) => !includes(added, one));
  for (const one of kept) {
    const joined = join(one, added);
    if (!joined) continue;
    const others = kept.filter((other) => other !== one);
    return either(others, joined);
  }
  return [...kept, added];
}

function meet(left: Case, right: Case): Shape {
  const { form } = left;
  if (left.values && right.values) {
    const common = [...left.values].filter((value) => right.values?.has(value));
    return withValues(form, common);
  }
  const members = new Map(left.members);
  for (const [key, member] of right.members ?? []) {
    const earlier = members.get(key);
    const shape = earlier ? both(earlier.shape, member.shape) : member.shape;
    if (shape.length === 0) return [];
    members.set(key, { ...member, shape });
  }
  const items = left.items && right.items ? both(left.items, right.items) : (left.items ?? right.items);
  const nonEmpty = left.nonEmpty || right.nonEmpty;
  if (nonEmpty && items?.length === 0) return [];
  const values = left.values ?? right.values;
  return [{ form, values, members: members.size > 0 ? members : undefined, items, nonEmpty }];
}

function includes(outer: Case, inner: Case): boolean {
  const { form, values, members, items, nonEmpty } = outer;
  if (form !== inner.form || (nonEmpty && !inner.nonEmpty)) return false;
  if (values && !(inner.values && [...inner.values].every((value) => values.has(value)))) return false;
  if (items && !(inner.items && covers(items, inner.items))) return false;
  for (const [key, { shape }] of members ?? []) {
    const member = inner.members?.get(key);
    if (!member || !covers(shape, member.shape)) return false;
  }
  return true;
}

/** Joins two cases into one, if they differ only in their values or in a single member. */
function join(left: Case, right: Case): Shape | undefined {
  if (left.form !== right.form) return undefined;
  if (left.values && right.values) return withValues(left.form, [...left.values, ...right.values]);
  if (!left.members || left.members.size !== right.members?.size) return undefined;
  let difference: [key: string, left: Narrowed, right: Narrowed] | undefined;
  for (const [key, one] of left.members) {
    const other = right.members.get(key);
    if (!other) return undefined;
    if (covers(one.shape, other.shape) && covers(other.shape, one.shape)) continue;
    if (difference) return undefined;
    difference = [key, one, other];
  }
  if (!difference) return [left];
  const [key, one, other] = difference;
  return withMember(left, key, { ...one, shape: either(one.shape, other.shape) });
}
