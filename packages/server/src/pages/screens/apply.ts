import { pointToField, readPath } from "@beltic/core/definitions";
import { findNearestField } from "@beltic/core/manifests";
import { listDeveloperFields } from "@beltic/issuer/internal";
import { checkManifest } from "@beltic/verify/forms";
import type { CredentialDefinition, Finding } from "@beltic/verify/validate";
import { html } from "hono/html";
import {
  awaitsReviewer,
  listReviewedFields,
  type ReviewedField,
} from "../../operations/applications/fields.js";
import { listApplications } from "../../operations/applications/read.js";
import type { Problem } from "../../problem.js";
import { askApplicant, findFormOfType, getFormOfType, toInput } from "../form/questions.js";
import { renderForm, renderQuestions } from "../form/render.js";
import { demandDistinctKeys, placeFindings, readSheet } from "../form/sheet.js";
import { renderTextBox } from "../markup/controls.js";
import { renderSection } from "../markup/elements.js";
import { followPath } from "../markup/values.js";
import { BASE, type Page, readOption, submit, type View, type Visit } from "../page.js";
import { findStart, readRenewable } from "./start.js";
import { renderDelivery, submitManifest } from "./submission.js";

/** The credentials that can be applied for. */
export const choicePage: Page = {
  path: "/apply",
  role: "applicant",
  async answer({ service, backend }) {
    const choices = backend.definitions.map(({ id, name }) => {
      const form = findFormOfType(service, id);
      return renderSection(
        name,
        html`<p>${form?.description}</p>
            <p class="buttons">
              ${form && html`<a class="button primary" href="${BASE}/apply/${id}">Fill in the ${id} form</a>`}
              <a class="button" href="${BASE}/apply/${id}/upload">Paste or upload a manifest</a>
            </p>`,
      );
    });
    const renewal = html`<form action="${BASE}/renew">
      ${renderTextBox(undefined, { name: "credential", label: "Credential id", hint: "It is in the reminder that you were sent." })}
      <button>Apply for its renewal</button>
    </form>`;
    return { title: "Apply for a credential", body: html`${choices}${renderSection("Renewal", renewal)}` };
  },
};

/** Leads from a credential's id to the form for its type. */
export const renewalPage: Page = {
  path: "/renew",
  role: "applicant",
  async answer(visit) {
    const { id, type } = await readRenewable(visit, readOption(visit.query, "credential") ?? "");
    return {
      redirect: `${BASE}/apply/${type}${findFormOfType(visit.service, type) ? "" : "/upload"}?renews=${id}`,
    };
  },
};

/** The form that is generated from a credential's spec. */
export const applyPage: Page = {
  path: "/apply/:id",
  role: "applicant",
  takesForm: true,
  async answer(visit) {
    const form = getFormOfType(visit.service, visit.id);
    const { definition } = form;
    const { start, renews, earlier } = await findStart(visit, definition);
    const input = toInput(askApplicant(form));
    const upload = `${BASE}/apply/${definition.id}/upload`;
    // The form would drop a claim that it does not ask for, such as a score.
    const isUnasked = ({ path }: ReviewedField): boolean =>
      readPath(earlier?.claims, path) !== undefined && !followPath(input, path).input;
    if (earlier && listReviewedFields(definition).some(isUnasked))
      return { redirect: `${upload}?from=${earlier.id}` };
    const sheet = readSheet(visit, input, start);
    const suggestions = await suggestDevelopers(visit, definition);

    const show = (problem?: Problem): View => {
      const { errors, warnings } = checkManifest(form, sheet.value, { now: visit.now });
      const isOwn = (finding: Finding): boolean => !awaitsReviewer(finding, sheet.value, definition);
      // A claim that breaks a rule stops nothing, but the applicant should hear of it.
      const doubts = errors.filter(
        (each) => !isOwn(each) && findNearestField(sheet.root, each.path).draft.text !== "",
      );
      const remarks = placeFindings(
        sheet,
        { errors: errors.filter(isOwn), warnings: [...warnings, ...doubts] },
        problem,
      );
      const content = html`${renderQuestions(sheet, { remarks, suggestions })}${renderDelivery(visit, earlier)}
        <p><button class="primary" name="submit">Submit the application</button></p>`;
      const query = renews ? `?renews=${encodeURIComponent(renews)}` : "";
      return {
        title: `${renews ? "Renew" : "Apply for"} ${definition.name}`,
        body: html`<p class="intro">${form.description} If you have a manifest, <a href="${upload}${query}">paste or upload it</a>.</p>
          ${renderForm(sheet, remarks, problem, content)}`,
      };
    };
    if (!visit.posted?.has("submit")) return show();
    return submit(() => {
      demandDistinctKeys(sheet);
      return submitManifest(visit, sheet.value, renews);
    }, show);
  },
};

/** Offers the applicant's other credentials in each field that names a developer's. */
async function suggestDevelopers(
  visit: Visit,
  definition: CredentialDefinition,
): Promise<Map<string, string[]>> {
  const fields = listDeveloperFields(definition);
  if (fields.length === 0) return new Map();
  const { items } = await listApplications(visit, { status: "approved", applicant: visit.caller.name });
  const ids = items.flatMap(({ type, credential }) =>
    credential && type !== definition.id ? credential : [],
  );
  return new Map(fields.map((name) => [pointToField(definition, name), ids]));
}
