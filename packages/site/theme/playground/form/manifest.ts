import { isFault, parseSingleDocument } from "@beltic/core/documents";
import {
  checkAsIssuer,
  createDraft,
  type Draft,
  type Field,
  findKeyFaults,
  findNearestField,
  isHeldToProduction,
  readForm,
} from "@beltic/core/manifests";
import { identifyCredential, type ValidationOptions } from "@beltic/verify";
import { checkManifest, type Input, type ManifestForm } from "@beltic/verify/forms";
import { reactive } from "vue";
import { chooseTone, countFindings, type Listed, listFindings, type Tone, tally } from "../findings.js";
import { formatJson } from "../json.js";

/** A finding, with the id of the draft that it is shown at. */
export type FormFinding = Listed & { readonly at: string; readonly isTouched: boolean };

/** A form, and what has been entered in it. */
export interface Sheet {
  readonly form: ManifestForm;
  readonly state: {
    readonly draft: Draft;
    /** The name of the example that it started from, or empty. */
    readonly example: string;
    /** Whether findings are shown also for questions that the reader has not come to. */
    showsAll: boolean;
    /** Whether it also asks the questions that earlier answers make irrelevant. */
    asksAll: boolean;
  };
}

export interface Filled {
  readonly root: Field;
  readonly findings: readonly FormFinding[];
  /** How many errors are left out of `findings`, as their questions are untouched. */
  readonly hidden: number;
  readonly valid: boolean;
  /** Whether an issuer would apply the production rules, so that they count whatever the switch says. */
  readonly production: boolean;
  readonly tone: Tone;
  readonly summary: string;
  readonly json: string;
}

function toInput({ questions }: ManifestForm): Input {
  return { kind: "object", questions };
}

/** Starts a sheet: empty, or with the answers in a credential's text. */
export function startSheet(form: ManifestForm, text = "{}", example = ""): Sheet {
  const read = parseSingleDocument(text);
  const found = identifyCredential(isFault(read) ? {} : read.value, [form.definition]);
  const draft = createDraft(toInput(form), found.definition && found.fields);
  return { form, state: reactive({ draft, example, showsAll: example !== "", asksAll: false }) };
}

/** Gives the manifest that a sheet makes, and what is wrong with it. */
export function fill({ form, state }: Sheet, options: Required<ValidationOptions>): Filled {
  const slot = { label: "", required: true, input: toInput(form), draft: state.draft, pointer: "" };
  const root = readForm(slot, options.now, state.asksAll);
  const production = isHeldToProduction(root.value, form.definition);
  const checked = listFindings(
    checkAsIssuer(root.value, form.definition, (isHeld) =>
      checkManifest(form, root.value, { ...options, production: isHeld || options.production }),
    ),
  );
  const all = [
    ...findKeyFaults(root).map(({ row, finding }) => ({
      ...attachToField(row, { ...finding, severity: "error" }),
      isTouched: true,
    })),
    ...checked.map((finding) => attachToField(findNearestField(root, finding.path), finding)),
  ];
  const valid = countFindings(all, "error") === 0;
  const findings = all.filter(({ isTouched }) => isTouched || valid || state.showsAll);
  const hidden = countFindings(all, "error") - countFindings(findings, "error");
  const filled = { root, findings, hidden, valid, production, json: `${formatJson(root.value)}\n` };
  if (!valid && countFindings(findings, "error") === 0)
    return { ...filled, tone: "neutral", summary: "Answer the questions to get a manifest." };
  const summary = `${valid ? "Ready to download" : "Not ready"}: ${tally(findings)}.`;
  return { ...filled, tone: chooseTone(findings), summary };
}

function attachToField({ draft, label, foldable }: Field, finding: Listed): FormFinding {
  const isTouched = draft.visited || draft.text !== "" || (foldable === true && draft.included);
  return { ...finding, at: draft.id, isTouched, place: label && `Go to ${label}` };
}

export function download(name: string, json: string): void {
  const href = URL.createObjectURL(new Blob([json], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
