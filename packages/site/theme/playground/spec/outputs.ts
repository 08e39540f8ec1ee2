import { isFault, parseSingleDocument } from "@beltic/core/documents";
import { identifyCredential } from "@beltic/verify";
import type { OutputFile, OutputKind } from "../../../dist/worker/messages.js";
import type { ActiveSpec } from "../active-spec.js";
import type { Language } from "../code/editor.js";
import { formatJson } from "../json.js";

/** The outputs by the names of their tabs. Views come from the plan, with no work for the compiler. */
export const OUTPUTS: Readonly<Record<string, OutputKind | undefined>> = {
  Schema: "schemas",
  Types: "types",
  Validator: "validators",
  Python: "python",
  Views: undefined,
};

const LANGUAGES: Readonly<Record<string, Language>> = { json: "json", ts: "typescript", py: "python" };

export function findLanguage(path: string): Language {
  return LANGUAGES[path.slice(path.lastIndexOf(".") + 1)] ?? "text";
}

/** Finds the file that says most about a spec's file, by the source that each names in its header. */
export function findMainFile(files: readonly OutputFile[], source: string): OutputFile | undefined {
  const stem = source.replace(/\.ya?ml$/, "");
  const own = files.filter(({ content }) => content.slice(0, 1024).includes(` from ${stem}.yaml.`));
  const [shortest] = own.toSorted((a, b) => a.path.length - b.path.length);
  return own.find(({ path }) => path.endsWith("/validate.ts")) ?? shortest ?? files[0];
}

/** Shows each example as each profile sees it. */
export function listViews({ definitions, examples }: ActiveSpec): OutputFile[] {
  return examples.flatMap(({ name, text, type, clock }) => {
    const read = parseSingleDocument(text);
    const candidates = definitions.filter(({ id }) => id === type);
    const found = isFault(read) ? undefined : identifyCredential(read.value, candidates);
    if (!found?.definition) return [];
    const { definition, fields } = found;
    const views = definition.profiles.map((profile) => [
      profile,
      definition.disclose(fields, profile, { now: new Date(clock) }),
    ]);
    return { path: name, content: formatJson(Object.fromEntries(views)) };
  });
}
