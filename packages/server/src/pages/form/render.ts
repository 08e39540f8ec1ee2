import { type Field, isChoiceSet } from "@beltic/core/manifests";
import type { Input } from "@beltic/verify/forms";
import { html } from "hono/html";
import type { Problem } from "../../problem.js";
import { renderLines, renderOptions } from "../markup/controls.js";
import { type Content, type Markup, renderAlert, renderList } from "../markup/elements.js";
import { findOwner, isWithin, nameEntry } from "./entries.js";
import type { Remark, Sheet } from "./sheet.js";

/** What is shown with the fields of a sheet. */
export interface Annotations {
  readonly remarks: readonly Remark[];
  /** Gives what stands between a field's label and its control. */
  readonly renderAside?: (field: Field) => Content;
  /** Values to offer in a text box, by the field's pointer. */
  readonly suggestions?: ReadonlyMap<string, readonly string[]>;
  /** The ids of the drafts that the server has filled, whose controls must give up what they hold. */
  readonly replaced?: readonly string[];
}

/** Makes the form around a sheet's questions. It carries what no control shows, so that nothing entered is lost. */
export function renderForm(
  sheet: Sheet,
  remarks: readonly Remark[],
  problem: Problem | undefined,
  content: Markup,
): Markup {
  const listIds = (field: Field): string[] => [field.draft.id, ...field.children.flatMap(listIds)];
  const shown = new Set(listIds(sheet.root));
  const carried = [...sheet.entries].filter(
    ([name]) => !shown.has(findOwner(name)) || name.endsWith(":rows"),
  );
  const links = remarks.map(({ field, message }) =>
    field === sheet.root
      ? message
      : html`<a href="#${field.draft.id}:field">${nameGroups(sheet.root, field)}${message}</a>`,
  );
  // The first button is the one that Enter presses, and that must not submit the application.
  return html`<form id="sheet" method="post" autocomplete="off" data-live data-focus="${sheet.focus}">
    <button hidden></button>
    <div>${problem && renderAlert(problem, problem.extras.findings && renderList(links))}</div>
    ${content}
    <div id="carried" hidden>
      ${sheet.isTried && html`<input type="hidden" name="tried">`}
      ${carried.map(([name, values]) => values.map((value) => html`<input type="hidden" name="${name}" value="${value}">`))}
    </div>
    <noscript><button>Update the questions</button></noscript>
  </form>`;
}

/** Names the groups that a field is in, since several may each have a "Country". */
function nameGroups(holder: Field, field: Field): string {
  const group = holder.children.find(({ draft }) => isWithin(field.draft.id, draft.id));
  if (!group || group === field) return "";
  // A row's label repeats its list's, and an alternative's its union's.
  return (group.input.kind === "object" ? `${group.label} › ` : "") + nameGroups(group, field);
}

/** Shows a sheet's questions in their order, with a heading wherever the category changes. */
export function renderQuestions({ root: { children }, asksAll }: Sheet, annotations: Annotations): Markup {
  const fields = children.map((field, index) => {
    const isFirst = field.category !== children[index - 1]?.category;
    const heading =
      isFirst && html`<h2 id="${field.draft.id}:heading">${field.category ?? "Other details"}</h2>`;
    return [heading, renderField(field, annotations)];
  });
  return html`<div class="card questions">${fields}</div>
    <label class="tick">
      <input type="checkbox" name="all" ${asksAll && "checked"}> Also show the questions that earlier answers make unnecessary
    </label>`;
}

/** @param lead The controls of the row that the field is. */
function renderField(field: Field, annotations: Annotations, lead?: Content): Markup {
  const { id } = field.draft;
  const remarks = annotations.remarks.filter((each) => each.field === field);
  const label = html`${field.label}${!field.required && html` <small>optional</small>`}`;
  const described = html`aria-describedby="${id}:hint ${id}:remarks"`;
  const render = (control: Content): Markup => html`
    <p class="hint" id="${id}:hint">${[field.description, ...(field.input.limits ?? [])].join(" ").trim()}</p>
    <div class="lead">${lead}${annotations.renderAside?.(field)}</div>
    ${control}
    <div id="${id}:remarks">${remarks.map(({ severity, message }) => html`<p class="${severity}">${message}</p>`)}</div>`;
  const place = html`class="field" id="${id}:field" data-pointer="${field.pointer}"
    ${annotations.replaced?.includes(id) && "data-replaced"}`;

  const group = renderGroup(field, annotations);
  if (group)
    return html`<fieldset ${place} ${described}><legend>${label}</legend>${render(group)}</fieldset>`;
  const isInvalid = remarks.some(({ severity }) => severity === "error");
  const attributes = html`id="${id}" name="${nameEntry(id, "text")}" ${described}
    aria-required="${String(field.required)}" aria-invalid="${String(isInvalid)}"`;
  const control = renderAnswer(field, attributes, annotations.suggestions?.get(field.pointer));
  return html`<div ${place}><label for="${id}">${label}</label>${render(control)}</div>`;
}

/** Makes the controls of an answer that has parts, or gives `undefined` for any other. */
function renderGroup(field: Field, annotations: Annotations): Markup | undefined {
  const { input, draft, label, children } = field;
  const { id } = draft;
  const renderChildren = (): Markup[] => children.map((child) => renderField(child, annotations));
  switch (input.kind) {
    case "object": {
      const include = html`<label class="tick">
        <input type="checkbox" id="${id}" name="${nameEntry(id, "included")}" aria-label="Include ${label}"
          ${draft.included && "checked"}> Include
      </label>`;
      // An object that has answers stays included if a later change makes it optional.
      const isAnswered = children.some(({ value }) => value !== undefined);
      const kept = isAnswered && html`<input type="hidden" name="${nameEntry(id, "included")}" value="on">`;
      return html`${field.foldable ? include : kept}${renderChildren()}`;
    }
    case "union": {
      const options = input.alternatives.map((each, index) => [String(index), `As ${each.label}`] as const);
      return html`<select id="${id}" name="${nameEntry(id, "alternative")}" aria-label="How to give ${label}">
        ${renderOptions(options, String(draft.alternative))}
      </select>${renderChildren()}`;
    }
    case "list":
    case "map": {
      if (isChoiceSet(input)) return renderTicks(field, input.items);
      const isFull = input.kind === "list" && children.length >= (input.maxItems ?? Infinity);
      return html`${children.map((row) => renderField(row, annotations, renderRowControls(row, input)))}
        <button id="${id}" name="add" value="${id}" aria-label="Add to ${label}" ${isFull && "disabled"}>Add</button>`;
    }
    case "text":
    case "number":
    case "boolean":
    case "choice":
    case "any":
      return undefined;
  }
}

function renderRowControls({ draft: { id, key }, label }: Field, holder: Input): Markup {
  const keyBox = html`<input type="text" name="${nameEntry(id, "key")}" value="${key}" placeholder="Key" aria-label="Key of ${label}">`;
  return html`${holder.kind === "map" && keyBox}
    <button class="quiet remove" name="remove" value="${id}" aria-label="Remove ${label}">Remove</button>`;
}

function renderTicks({ draft: { id, ticked } }: Field, items: Input): Markup {
  const ticks = (items.kind === "choice" ? items.choices : []).map(
    ({ value, description }) => html`<label class="tick" title="${description}">
      <input type="checkbox" name="${nameEntry(id, "ticked")}" value="${value}" ${ticked.includes(value) && "checked"}> ${value}
    </label>`,
  );
  return html`<div class="ticks">${ticks}</div>`;
}

function renderAnswer(
  { input, draft, required }: Field,
  attributes: Markup,
  offered?: readonly string[],
): Markup {
  const { id, text } = draft;
  const blank = ["", required ? "Choose…" : "No answer"] as const;
  if (input.kind === "boolean")
    return html`<select ${attributes}>${renderOptions([blank, ["true", "Yes"], ["false", "No"]], text)}</select>`;
  if (input.kind === "choice") {
    const options = renderOptions(
      [blank, ...input.choices.map(({ value }) => [value, value] as const)],
      text,
    );
    const meaning = input.choices.find(({ value }) => value === text)?.description;
    return html`<select ${attributes}>${options}</select><p class="hint">${meaning}</p>`;
  }
  const suggestions = offered ?? (input.kind === "text" ? input.suggestions : undefined);
  // Free text and JSON may have several lines, which a one-line box would join.
  if (!suggestions && (input.kind === "any" || (input.kind === "text" && !input.format)))
    return renderLines(attributes, text, 1);
  return html`<input type="text" ${attributes} value="${text}" spellcheck="false" autocapitalize="off" list="${id}:list">
    <datalist id="${id}:list">${suggestions?.map((value) => html`<option value="${value}"></option>`)}</datalist>`;
}
