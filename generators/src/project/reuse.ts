import { type CodeThread, emitAll, type Outputs } from "../emit/index.js";
import { type EmitContext, header, type OutputFile, readHeaderSource } from "../emit/output.js";
import { linkPlan, type Plan } from "../plan/index.js";

/** Makes the outputs of one plan after another, and keeps those of each credential that is as it was. */
export function reusingEmitter(context: EmitContext, thread?: CodeThread): (plan: Plan) => Promise<Outputs> {
  let kept = new Map<string, Pick<Outputs, "schemas" | "docs">>();
  return async (plan) => {
    const entries = linkPlan(plan).credentials.map((credential) => {
      const key = fingerprint([credential, plan.vocabulary]);
      return { credential, key, files: kept.get(key) };
    });
    const changed = entries.flatMap(({ credential, files }) => (files ? [] : credential.id));
    const made = await emitAll(plan, { ...context, only: new Set(changed) }, thread);
    const [schemas, docs] = [groupBySource(made.schemas), groupBySource(made.docs)];
    kept = new Map(
      entries.map(({ credential, key, files }) => {
        const source = readHeaderSource(header("", credential.location.file, context));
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
    const source = readHeaderSource(file.content);
    groups.set(source, [...(groups.get(source) ?? []), file]);
  }
  return groups;
}

/** Writes a part of a linked plan as text, without the lines and columns, which no output shows. */
function fingerprint(part: object): string {
  // Shared types are written once: spelt out at each use, they could grow without bound.
  const seen = new Map<object, number>();
  return JSON.stringify(part, (key, value: unknown) => {
    if (typeof value !== "object" || value === null) return value;
    if (key === "examples") return JSON.stringify(value);
    if (key === "location" && "file" in value) return value.file;
    if (seen.has(value)) return { seen: seen.get(value) };
    seen.set(value, seen.size);
    return value;
  });
}
