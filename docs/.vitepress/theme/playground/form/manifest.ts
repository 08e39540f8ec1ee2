import { credentials, identifyCredential, type ValidationOptions } from "@beltic/verify";
import { checkManifest, type Input, type ManifestForm, manifestForm } from "@beltic/verify/forms";
import { countFindings, type Listed, listed, tally } from "../findings.js";
import { formatJson } from "../json.js";
import { createDraft, type Draft } from "./draft.js";
import { type Field, readForm } from "./fields.js";

/** A finding, with the id of the draft that it is shown at. */
export type FormFinding = Listed & { readonly at: string };

export interface Filled {
  readonly root: Field;
  readonly findings: readonly FormFinding[];
  readonly valid: boolean;
  readonly summary: string;
  readonly json: string;
}

export const FORMS: readonly ManifestForm[] = credentials.map((definition) => manifestForm(definition));

function toInput({ questions }: ManifestForm): Input {
  return { kind: "object", questions };
}

/** Starts a form's draft: empty, or with the answers that a credential in JSON holds. */
export function startDraft(form: ManifestForm, json = "{}"): Draft {
  const found = identifyCredential(JSON.parse(json), [form.definition]);
  return createDraft(toInput(form), found.definition && found.fields);
}

/** Names the examples that are credentials of a form's type. */
export function examplesFor(
  { definition }: ManifestForm,
  examples: Readonly<Record<string, string>>,
): string[] {
  return Object.entries(examples)
    .filter(([, json]) => identifyCredential(JSON.parse(json), credentials).definition === definition)
    .map(([name]) => name);
}

/** Gives the manifest that a draft makes, and what is wrong with it. */
export function fill(form: ManifestForm, draft: Draft, options: Required<ValidationOptions>): Filled {
  const root = readForm({ label: "", required: true, input: toInput(form), draft, pointer: "" }, options.now);
  const checked = listed(checkManifest(form, root.value, options));
  const findings = [
    ...keyFaults(root),
    ...checked.map((finding) => shownAt(nearest(root, finding.path), finding)),
  ];
  const valid = countFindings(findings, "error") === 0;
  const summary = `${valid ? "Ready to download" : "Not ready"}: ${tally(findings)}.`;
  return { root, findings, valid, summary, json: `${formatJson(root.value)}\n` };
}

function shownAt({ draft, label }: Field, finding: Listed): FormFinding {
  return { ...finding, at: draft.id, place: label && `Go to ${label}` };
}

function nearest(field: Field, path: string): Field {
  const child = field.children.findLast(({ pointer }) => `${path}/`.startsWith(`${pointer}/`));
  return child ? nearest(child, path) : field;
}

/** Reports a map's blank and repeated keys. The validator cannot see them: by then, a repeated key has replaced the first. */
function keyFaults({ input, children }: Field): FormFinding[] {
  const own = (input.kind === "map" ? children : []).flatMap((row) => {
    const isBlank = row.draft.key.trim() === "";
    if (!isBlank && children.find(({ pointer }) => pointer === row.pointer) === row) return [];
    const message = isBlank ? `${row.label} needs a key.` : `${row.label} repeats an earlier key.`;
    return shownAt(row, { severity: "error", code: "map-key", path: row.pointer, message });
  });
  return [...own, ...children.flatMap(keyFaults)];
}

export function download(name: string, json: string): void {
  const href = URL.createObjectURL(new Blob([json], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
