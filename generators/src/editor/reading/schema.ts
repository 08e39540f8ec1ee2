import { readAsset } from "../../assets.js";

/** The keywords of `spec.schema.json` that say what may be written. */
interface Schema {
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, Schema>>;
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly (string | number | boolean)[];
  readonly examples?: readonly (string | number | boolean)[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema;
  readonly propertyNames?: Schema;
  readonly then?: Schema;
}

/** One of the schemas that apply to a value. */
export interface Shape {
  /** The name of a definition, or `file`, and the keys from there: `test/in`. A list's items have its id. */
  readonly id: string;
  readonly schema: Schema;
}

const ROOT: Schema = JSON.parse(readAsset("spec.schema.json").toString());

/** Lists the shapes of one of the schema's definitions, or those of a whole file. */
export function listShapes(id: string): Shape[] {
  return expand(id, id === "file" ? ROOT : ROOT.$defs?.[id]);
}

function expand(id: string, schema: Schema | boolean | undefined): Shape[] {
  if (typeof schema !== "object") return [];
  const referred = schema.$ref ? listShapes(schema.$ref.replace("#/$defs/", "")) : [];
  return [{ id, schema }, ...referred, ...expand(id, schema.then)];
}

/** Says whether a key is one of the language's own here, and no name that the author chose. */
export function isKeyword(shapes: readonly Shape[], key: string): boolean {
  return shapes.some(({ schema }) => Object.hasOwn(schema.properties ?? {}, key));
}

/** Lists the shapes of the value at a key, or without a key, those of a list's items. */
export function enterShapes(shapes: readonly Shape[], key?: string): Shape[] {
  if (key === undefined) return shapes.flatMap(({ id, schema }) => expand(id, schema.items ?? {}));
  return isKeyword(shapes, key)
    ? shapes.flatMap(({ id, schema }) => expand(`${id}/${key}`, schema.properties?.[key]))
    : shapes.flatMap(({ id, schema }) => expand(`${id}/*`, schema.additionalProperties));
}

export function hasShape(shapes: readonly Shape[], id: string): boolean {
  return shapes.some((shape) => shape.id === id);
}

export function describeKeyword(shapes: readonly Shape[], key: string): string | undefined {
  return enterShapes(shapes, key).find(({ schema }) => schema.description)?.schema.description;
}

/** Lists the language's keys that a map of these shapes may have. */
export function listKeywords(shapes: readonly Shape[]): string[] {
  const keys = new Set(shapes.flatMap(({ schema }) => Object.keys(schema.properties ?? {})));
  return [...keys].filter((key) =>
    shapes.every(({ schema }) => schema.propertyNames?.enum?.includes(key) ?? true),
  );
}

/** Lists the values that the language itself offers. */
export function listConstants(shapes: readonly Shape[]): (string | number | boolean)[] {
  return shapes.flatMap(({ id, schema }) => {
    // A test is `true` or `false` only on a boolean field.
    const isFlag = id !== "test" && [schema.type].flat().includes("boolean");
    return schema.enum ?? schema.examples ?? (isFlag ? [true, false] : []);
  });
}
