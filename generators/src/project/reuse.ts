import { emitAll } from "../emit/index.js";
import { type EmitContext, header, type OutputFile, sourceOf } from "../emit/output.js";
import type { Spec } from "../model/spec.js";
import type { OutputKind } from "./project.js";

export type Outputs = Record<OutputKind, OutputFile[]>;

/** Makes the outputs of one spec after another, and keeps those of each credential that is as it was. */
export function reusingEmitter(context: EmitContext): (spec: Spec) => Promise<Outputs> {
  let kept = new Map<string, Pick<Outputs, "schemas" | "docs">>();
  return async (spec) => {
    const entries = spec.credentials.map((credential) => {
      const key = fingerprint([credential, spec.vocabulary]);
      return { credential, key, files: kept.get(key) };
    });
    const changed = entries.flatMap(({ credential, files }) => (files ? [] : credential));
    const made = await emitAll(spec, context, changed);
    const [schemas, docs] = [groupBySource(made.schemas), groupBySource(made.docs)];
    kept = new Map(
      entries.map(({ credential, key, files }) => {
        const source = sourceOf(header("", credential.location.file, context));
        return [key, files ?? { schemas: schemas.get(source) ?? [], docs: docs.get(source) ?? [] }];
      }),
    );
    const reused = entries.flatMap(({ files }) => files ?? []);
    return {
      ...made,
      schemas: [...made.schemas, ...reused.flatMap((files) => files.schemas)],
      docs: [...made.docs, ...reused.flatMap((files) => files.docs)],
    };
  };
}

function groupBySource(files: readonly OutputFile[]): Map<string | undefined, OutputFile[]> {
  const groups = new Map<string | undefined, OutputFile[]>();
  for (const file of files) {
    const source = sourceOf(file.content);
    groups.set(source, [...(groups.get(source) ?? []), file]);
  }
  return groups;
}

/** Writes a part of the model as text, without the lines and columns, which no output shows. */
function fingerprint(model: object): string {
  // Shared types are written once: spelt out at each use, they could grow without bound.
  const seen = new Map<object, number>();
  return JSON.stringify(model, (_, value: unknown) => {
    if (typeof value !== "object" || value === null) return value;
    if ("file" in value && "line" in value && "column" in value) return value.file;
    if (seen.has(value)) return { seen: seen.get(value) };
    seen.set(value, seen.size);
    return value instanceof Map || value instanceof Set ? [...value] : value;
  });
}
