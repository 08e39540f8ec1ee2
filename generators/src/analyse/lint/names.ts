import { quoted, Reporter } from "../../load/diagnostics.js";
import { child, type Node, readEntries, readItems } from "../../load/nodes.js";
import { parseFile, type SourceFile } from "../../load/parse.js";
import { type Credential, type Field, listForms } from "../../plan/index.js";
import type { Remark } from "./remark.js";

/** Reports the names that mean more, or less, than their author is likely to think. */
export function lintNames(credential: Credential, sources: readonly SourceFile[]): Remark[] {
  const scores = credential.type.fields.filter(
    (field) => field.role === "evaluation-score" && !isPercentage(field) && !statesRole(field, sources),
  );
  return [...checkId(credential), ...scores.map(warnOfRole)];
}

function checkId({ id, location }: Credential): Remark[] {
  if (!/^v\d+$/.test(id)) return [];
  const message = `This file's path in the spec folder makes the id ${quoted(id)}, which names no credential. Give --spec the folder above, or move the file into a folder, as in membership/${id}.yaml.`;
  return [{ code: "nameless-id", severity: "warning", message, at: location }];
}

function warnOfRole({ name, location }: Field): Remark {
  const message = `${quoted(name)} has the role evaluation-score because of its name, so an issuer may work it out as a percentage, but its range is not 0 to 100. Write "role: none", or state the role to keep it.`;
  return { code: "implied-role", severity: "warning", message, at: location };
}

function isPercentage({ type }: Field): boolean {
  return listForms(type).some((form) => form.kind === "number" && form.minimum === 0 && form.maximum === 100);
}

/** Says whether the YAML states a field's role. The plan does not say where a role came from. */
function statesRole({ location: { file, line, column } }: Field, sources: readonly SourceFile[]): boolean {
  const search = (node: Node | undefined): boolean =>
    readItems(node).some(search) ||
    readEntries(node).some(({ key: { at }, value }) =>
      at.line === line && at.column === column ? child(value, "role") !== undefined : search(value),
    );
  return sources.some((source) => source.path === file && search(parseFile(source, new Reporter())));
}
