import {
  type Document,
  decodeText,
  isFault,
  type Position,
  parseSingleDocument,
} from "@beltic/core/documents";
import { isObject } from "@beltic/core/runtime";
import { html } from "hono/html";
import { Problem } from "../../problem.js";
import { renderLines } from "../markup/controls.js";
import { renderAlert, renderList } from "../markup/elements.js";
import { type Page, readOption, readText, submit, type View } from "../page.js";
import { renderDelivery, submitManifest } from "./submission.js";

/** Takes a manifest as it is written. A file goes into the text box, where its faults can be mended. */
export const uploadPage: Page = {
  path: "/apply/:id/upload",
  role: "applicant",
  takesForm: true,
  async answer(visit) {
    const { backend, posted, query } = visit;
    const definition = backend.definitions.find(({ id }) => id === visit.id);
    if (!definition) throw new Problem("not-found", "This service issues no credential of that type.");
    const renews = readOption(query, "renews");
    const file = posted?.get("file");
    const loaded =
      file instanceof File && file.name ? decodeText(new Uint8Array(await file.arrayBuffer())) : undefined;
    const text = loaded?.ok ? loaded.text : readText(posted, "manifest");
    let document: Document | undefined;

    const show = (problem?: Problem): View => {
      const findings = problem?.extras.findings?.map(({ path, message }) =>
        document ? describeAt(document.locate(path), message) : message,
      );
      return {
        title: `${renews ? "Renew" : "Apply for"} ${definition.name}`,
        problem,
        body: html`<form id="sheet" method="post" enctype="multipart/form-data" data-live>
          <button hidden></button>
          <div>${problem && renderAlert(problem, renderList(findings ?? []))}</div>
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
          ${renderDelivery(visit)}
          <p><button class="primary" name="submit">Submit the application</button></p>
        </form>`,
      };
    };
    if (loaded?.ok === false)
      return show(new Problem("invalid-json", "The file is not UTF-8 or UTF-16 text. Save it as UTF-8."));
    if (!posted?.has("submit")) return show();
    return submit(() => {
      const parsed = parseSingleDocument(text);
      if (isFault(parsed)) throw new Problem("invalid-json", describeAt(parsed, parsed.message));
      if (!isObject(parsed.value))
        throw new Problem("invalid-json", "A manifest must be an object of fields.");
      document = parsed;
      return submitManifest(visit, parsed.value, renews);
    }, show);
  },
};

function describeAt({ line, column }: Position, message: string): string {
  return `Line ${line}, column ${column}: ${message}`;
}
