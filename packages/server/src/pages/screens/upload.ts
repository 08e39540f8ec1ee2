import {
  type Document,
  decodeText,
  isFault,
  type Position,
  parseSingleDocument,
} from "@beltic/core/documents";
import { isObject } from "@beltic/core/runtime";
import { type Finding, identifyCredential } from "@beltic/verify/validate";
import { html } from "hono/html";
import { Problem } from "../../problem.js";
import { renderLines } from "../markup/controls.js";
import { renderAlert, renderList } from "../markup/elements.js";
import { type Page, readText, submit, type View } from "../page.js";
import { findStart } from "./start.js";
import { renderDelivery, submitManifest } from "./submission.js";

/** Takes a manifest as it is written. A file goes into the text box, where its faults can be mended. */
export const uploadPage: Page = {
  path: "/apply/:id/upload",
  role: "applicant",
  takesForm: true,
  async answer(visit) {
    const { backend, posted } = visit;
    const definition = backend.definitions.find(({ id }) => id === visit.id);
    if (!definition) throw new Problem("not-found", "This service issues no credential of that type.");
    const { start, renews, earlier } = await findStart(visit, definition);
    const opening = earlier ? JSON.stringify(start, null, 2) : "";
    const file = posted?.get("file");
    const loaded =
      file instanceof File && file.name ? decodeText(new Uint8Array(await file.arrayBuffer())) : undefined;
    const text = loaded?.ok ? loaded.text : posted ? readText(posted, "manifest") : opening;
    let document: Document | undefined;

    const show = (problem?: Problem): View => {
      const findings = document ? describeByLine(problem?.extras.findings ?? [], document) : [];
      return {
        title: `${renews ? "Renew" : "Apply for"} ${definition.name}`,
        problem,
        body: html`<form id="sheet" method="post" enctype="multipart/form-data" data-live>
          <button hidden></button>
          <div>${problem && renderAlert(problem, renderList(findings))}</div>
          <div class="card" ${loaded && "data-replaced"}>
            <div class="field">
              <label for="file">Upload a file</label>
              <p class="hint" id="file-hint">JSON or YAML, of at most 1 MB. It replaces the text below.</p>
              <input type="file" id="file" name="file" aria-describedby="file-hint">
            </div>
            <div class="field">
              <label for="manifest">Manifest</label>
              ${renderLines(html`id="manifest" name="manifest" class="code" spellcheck="false"`, text, 18)}
            </div>
          </div>
          ${renderDelivery(visit, earlier)}
          <p><button class="primary" name="submit">Submit the application</button></p>
        </form>`,
      };
    };
    if (loaded?.ok === false)
      return show(new Problem("invalid-json", "The file is not UTF-8 or UTF-16 text. Save it as UTF-8."));
    if (!posted?.has("submit")) return show();
    return submit(() => {
      if (text.trim() === "") throw new Problem("invalid-json", "Paste a manifest, or upload its file.");
      const parsed = parseSingleDocument(text);
      if (isFault(parsed)) throw new Problem("invalid-json", describeAt(parsed, parsed.message));
      if (!isObject(parsed.value))
        throw new Problem("invalid-json", "A manifest must be an object of fields.");
      const { name } = identifyCredential(parsed.value, backend.definitions).definition ?? definition;
      if (name !== definition.name)
        throw new Problem(
          "invalid-option",
          `This looks like a manifest for ${name}, and this page is for ${definition.name}.`,
        );
      document = parsed;
      return submitManifest(visit, parsed.value, renews);
    }, show);
  },
};

function describeByLine(findings: readonly Finding[], document: Document): string[] {
  return findings
    .map(({ path, message }) => ({ ...document.locate(path), message }))
    .sort((a, b) => a.line - b.line || a.column - b.column)
    .map((each) => describeAt(each, each.message));
}

function describeAt({ line, column }: Position, message: string): string {
  return `Line ${line}, column ${column}: ${message}`;
}
