import { readPath, writePath } from "@beltic/core/definitions";
import type { Field } from "@beltic/core/manifests";
import type { JsonObject } from "@beltic/core/runtime";
import { checkManifest } from "@beltic/verify/forms";
import type { CredentialDefinition } from "@beltic/verify/validate";
import { html } from "hono/html";
import { approveApplication, rejectApplication } from "../../operations/applications/decide.js";
import { applyReview, listReviewedFields } from "../../operations/applications/fields.js";
import { getApplication } from "../../operations/applications/read.js";
import { getDefinition } from "../../operations/applications/records.js";
import { Problem } from "../../problem.js";
import { copyEntries, enterValue, identifyPart, ROOT } from "../form/entries.js";
import { askReviewer, findFormOfType, toInput } from "../form/questions.js";
import { renderForm, renderQuestions } from "../form/render.js";
import { demandDistinctKeys, placeFindings, readSheet, type Sheet } from "../form/sheet.js";
import { readIssueOptions, renderIssueOptions, renderTextArea } from "../markup/controls.js";
import { type Content, renderFolded, renderSection } from "../markup/elements.js";
import { followPath, renderValue } from "../markup/values.js";
import { BASE, type Page, readOption, readText, submit, type View } from "../page.js";
import { renderApplication } from "./application.js";

/** A pending application, with the form for the reviewer's findings and decision. */
export const reviewPage: Page = {
  path: "/applications/:id/review",
  role: "reviewer",
  takesForm: true,
  async answer(visit) {
    const { backend, service, posted, now } = visit;
    const application = await getApplication(visit, { id: visit.id });
    const { id, type, manifest = {}, claims = {}, previousFindings } = application;
    const path = `${BASE}/applications/${id}`;
    if (application.status !== "pending" && !posted) return { redirect: path };

    const definition = getDefinition(backend, type);
    const form = findFormOfType(service, type);
    const input = toInput(form && askReviewer(form, manifest));
    const claimed = new Map(
      listReviewedFields(definition)
        .filter((field) => readPath(claims, field.path) !== undefined)
        .map((field) => [field.path.reduce(identifyPart, ROOT), readPath(claims, field.path)]),
    );
    const used = readText(posted, "use");
    const replaced = [...claimed.keys()].filter((place) => used === place || used === ROOT);
    const sheet = readSheet(visit, input, previousFindings ?? {}, (entries) => {
      const offered = enterValue(input, claims);
      for (const place of replaced) copyEntries(entries, offered, place);
    });

    const renderAside = ({ draft, label, input }: Field): Content =>
      claimed.has(draft.id) &&
      html`<div class="claim">
        <div><small>The applicant claims</small> ${renderValue(claimed.get(draft.id), input)}</div>
        <button class="quiet" name="use" value="${draft.id}" aria-label="Use the claim for ${label}">Use</button>
      </div>`;

    const show = (problem?: Problem): View => {
      const checked = form && checkManifest(form, applyReview(manifest, sheet.value, definition), { now });
      const remarks = placeFindings(sheet, checked ?? { errors: [], warnings: [] }, problem);
      const questions = html`
        ${claimed.size > 0 && html`<p><button name="use" value="${ROOT}">Use all the claims</button></p>`}
        ${renderQuestions(sheet, { remarks, renderAside, replaced })}`;
      const findings = previousFindings
        ? renderFolded("Your findings, carried over from the old credential", questions, remarks.length > 0)
        : html`<h2>Your findings</h2>${questions}`;
      const approval = [
        renderIssueOptions(posted),
        html`<button class="primary" name="submit">Approve and issue</button>`,
      ];
      const rejection = [
        renderTextArea(posted, { name: "reason", label: "Reason", hint: "The applicant will read it." }),
        html`<button class="danger" name="reject">Reject</button>`,
      ];
      const content = html`<div>${sheet.root.children.length > 0 && findings}</div>
        <div class="pair">${renderSection("Approve", approval)}${renderSection("Reject", rejection)}</div>`;
      return {
        title: `Review ${application.renews ? "a renewal" : "an application"} for ${type}`,
        body: html`${renderApplication(visit, application)}${renderForm(sheet, remarks, problem, content)}`,
      };
    };

    if (posted?.has("reject"))
      return submit(async () => {
        const reason = readOption(posted, "reason");
        if (!reason) throw new Problem("invalid-option", "Give a reason to reject the application.");
        await rejectApplication(visit, { id, reason });
        return path;
      }, show);
    if (!posted?.has("submit")) return show();
    return submit(async () => {
      demandDistinctKeys(sheet);
      await approveApplication(visit, {
        id,
        findings: markRemoved(sheet, previousFindings ?? {}, definition),
        ...readIssueOptions(posted),
      });
      return path;
    }, show);
  },
};

/** Gives a sheet's findings with `null` for each old one that was emptied, since one that is left out would stand. */
function markRemoved(
  { root, value }: Sheet,
  previous: JsonObject,
  definition: CredentialDefinition,
): JsonObject {
  return listReviewedFields(definition)
    .filter(({ path }) => followPath(root.input, path).input !== undefined)
    .filter(({ path }) => readPath(previous, path) !== undefined && readPath(value, path) === undefined)
    .reduce((marked, { path }) => writePath(marked, path, null), value);
}
