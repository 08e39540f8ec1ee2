import type { CredentialSummary } from "@beltic/issuer";
import { html } from "hono/html";
import { type Caller, hasRole, type Role } from "../../access/roles.js";
import * as operations from "../../operations/credentials.js";
import type { Operation } from "../../operations/operation.js";
import { Problem } from "../../problem.js";
import { readIssueOptions, renderCheckbox, renderIssueOptions, renderTextArea } from "../markup/controls.js";
import { linkCredential, type Markup, renderAlert, renderFacts, renderStatus } from "../markup/elements.js";
import { renderValue } from "../markup/values.js";
import { BASE, type Page, readOption, submit, type View, type Visit } from "../page.js";

/** Something that can be done to a credential. Each has a page that says what will happen. */
interface Action {
  readonly verb: string;
  readonly effect: string;
  /** Set when it cannot be undone, and so must be confirmed. */
  readonly isFinal?: true;
  /** Set when it also reaches the credentials that this one renewed, and so might be thought to reach its renewal. */
  readonly cascades?: true;
  readonly role: Role;
  /** Says whether to offer it. The operation has the last word. */
  suits(credential: CredentialSummary): boolean;
  renderControls(posted: FormData | undefined): Markup;
  /** Does it, and gives the id of the credential to show next. */
  run(visit: Visit, id: string): Promise<string>;
}

function withReason(
  operation: Operation<operations.StatusInput, object>,
): Pick<Action, "role" | "renderControls" | "run"> {
  return {
    role: operation.role,
    renderControls: (posted) =>
      renderTextArea(posted, {
        name: "reason",
        label: "Reason",
        hint: "It stays in the log, and the holder may be sent it.",
      }),
    async run(visit, id) {
      const reason = readOption(visit.posted, "reason");
      if (!reason) throw new Problem("invalid-option", "Give a reason.");
      await operation(visit, { id, reason });
      return id;
    },
  };
}

const ACTIONS: readonly Action[] = [
  {
    verb: "Suspend",
    cascades: true,
    effect: "Verifiers will refuse it, and any credential that was issued under it, until it is reinstated.",
    suits: ({ status }) => status === "active",
    ...withReason(operations.suspendCredential),
  },
  {
    verb: "Reinstate",
    cascades: true,
    effect: "Verifiers will accept it again, and the credentials that were suspended with it.",
    suits: ({ status }) => status === "suspended",
    ...withReason(operations.reinstateCredential),
  },
  {
    verb: "Renew",
    effect: "A new credential with the same fields will take its place, with no review.",
    isFinal: true,
    role: operations.renewCredential.role,
    suits: ({ status, renewedBy }) => status === "active" && renewedBy === undefined,
    renderControls: renderIssueOptions,
    run: async (visit, id) =>
      (await operations.renewCredential(visit, { id, ...readIssueOptions(visit.posted) })).id,
  },
  {
    verb: "Revoke",
    cascades: true,
    effect: "Verifiers will refuse it for good, and any credential that was issued under it.",
    isFinal: true,
    suits: ({ status }) => status !== "revoked",
    ...withReason(operations.revokeCredential),
  },
  {
    verb: "Erase",
    effect: "Its fields and its token will be deleted from the store. Its status and its history stay.",
    isFinal: true,
    suits: ({ status, erased }) => !erased && status !== "active" && status !== "suspended",
    ...withReason(operations.eraseCredential),
  },
];

/** Links to the actions that suit a credential and that the caller may take. */
export function linkActions(credential: CredentialSummary, caller: Caller): Markup[] {
  return ACTIONS.filter((action) => hasRole(caller, action.role) && action.suits(credential)).map(
    ({ verb }) =>
      html`<a class="button" href="${BASE}/credentials/${credential.id}/${verb.toLowerCase()}">${verb}</a>`,
  );
}

export const ACTION_PAGES: readonly Page[] = ACTIONS.map((action) => ({
  path: `/credentials/:id/${action.verb.toLowerCase()}`,
  role: action.role,
  takesForm: true,
  async answer(visit) {
    const { verb, effect, isFinal, cascades } = action;
    const { posted } = visit;
    const { id, subject, status, renewedBy } = await operations.getCredential(visit, { id: visit.id });
    const facts = renderFacts([
      ["Status", renderStatus(status)],
      ["Id", html`<span class="id">${id}</span>`],
      ["Subject", subject && renderValue(subject)],
    ]);
    const show = (problem?: Problem): View => ({
      title: `${verb} this credential?`,
      body: html`${problem && renderAlert(problem)}
        <form class="card" method="post">
          ${facts}
          <p class="notice ${isFinal && "warn"}">${effect}</p>
          ${cascades && renewedBy && html`<p class="notice warn">This does not reach ${linkCredential(renewedBy)}, which renewed it, or the agents of that one.</p>`}
          ${action.renderControls(posted)}
          ${isFinal && renderCheckbox(posted, { name: "confirmed", label: "I understand that this cannot be undone" })}
          <p class="buttons">
            <button class="${isFinal ? "danger" : "primary"}">${verb}</button>
            <a class="button" href="${BASE}/credentials/${id}">Cancel</a>
          </p>
        </form>`,
    });
    if (!posted) return show();
    return submit(async () => {
      if (isFinal && !posted.has("confirmed"))
        throw new Problem("invalid-option", "Nothing was done. Tick the box to confirm it.");
      return `${BASE}/credentials/${await action.run(visit, id)}`;
    }, show);
  },
}));
