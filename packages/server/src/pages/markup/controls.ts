import type { IssueOptions } from "@beltic/issuer";
import { html } from "hono/html";
import { Problem } from "../../problem.js";
import { readOption, readText } from "../page.js";
import type { Markup } from "./elements.js";

/** A control that is no question of a spec. It shows again what was sent under its name. */
interface Control {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
}

type Sent = FormData | URLSearchParams | undefined;

function labelled({ name, label, hint }: Control, control: Markup): Markup {
  return html`<div class="field">
    <label for="${name}">${label}</label><p class="hint" id="${name}-hint">${hint}</p>${control}
  </div>`;
}

function identify({ name }: Control): Markup {
  return html`id="${name}" name="${name}" aria-describedby="${name}-hint"`;
}

export function renderTextBox(sent: Sent, control: Control): Markup {
  return labelled(
    control,
    html`<input type="text" ${identify(control)} value="${readText(sent, control.name)}">`,
  );
}

export function renderTextArea(sent: Sent, control: Control, rows = 3): Markup {
  return labelled(control, renderLines(identify(control), readText(sent, control.name), rows));
}

export function renderLines(attributes: Markup, text: string, rows: number): Markup {
  // A browser drops the first line end in a textarea, so the text gets one to spare.
  return html`<textarea ${attributes} rows="${rows}">${`\n${text}`}</textarea>`;
}

export function renderCheckbox(sent: Sent, { name, label }: Control): Markup {
  return html`<label class="tick"><input type="checkbox" name="${name}" ${sent?.has(name) && "checked"}> ${label}</label>`;
}

/** Makes a filter of a list, which may be left at "Any". */
export function renderFilter(sent: Sent, control: Control, values: readonly string[]): Markup {
  const options = renderOptions(
    [["", "Any"], ...values.map((each) => [each, each] as const)],
    readText(sent, control.name),
  );
  return labelled(control, html`<select ${identify(control)}>${options}</select>`);
}

export function renderOptions(
  options: readonly (readonly [value: string, text: string])[],
  chosen: string,
): Markup[] {
  return options.map(
    ([value, text]) => html`<option value="${value}" ${value === chosen && "selected"}>${text}</option>`,
  );
}

/** Makes the controls of the options that a reviewer or an admin issues with. */
export function renderIssueOptions(sent: Sent): Markup {
  const hint = "Leave it empty for the issuer's default.";
  return html`${renderTextBox(sent, { name: "validDays", label: "Days of validity", hint })}
    ${renderCheckbox(sent, { name: "acceptWarnings", label: "Accept warnings" })}`;
}

/** Reads what those controls sent. */
export function readIssueOptions(sent: Sent): Pick<IssueOptions, "validDays" | "acceptWarnings"> {
  const days = readOption(sent, "validDays");
  const validDays = days === undefined ? undefined : Number(days);
  if (validDays === undefined || validDays > 0)
    return { validDays, acceptWarnings: sent?.has("acceptWarnings") };
  throw new Problem("invalid-option", "Days of validity must be a number above 0, or empty.");
}
