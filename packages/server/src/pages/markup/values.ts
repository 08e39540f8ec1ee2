import { isObject } from "@beltic/core/runtime";
import type { Input } from "@beltic/verify/forms";
import { html } from "hono/html";
import { type Content, renderFacts, renderList } from "./elements.js";

const NONE = html`<span class="none">none</span>`;

/** Shows a value of a manifest, under the labels of its input where there is one. No value becomes a link. */
export function renderValue(value: unknown, input?: Input): Content {
  if (Array.isArray(value)) {
    const items = input?.kind === "list" ? input.items : undefined;
    return renderList(value.map((item) => renderValue(item, items))) || NONE;
  }
  if (isObject(value)) {
    const facts = Object.entries(value).map(([key, part]): [string, Content] => {
      const question =
        input?.kind === "object" ? input.questions.find(({ name }) => name === key) : undefined;
      return [
        question?.label ?? key,
        renderValue(part, input?.kind === "map" ? input.items : question?.input),
      ];
    });
    return facts.length > 0 ? renderFacts(facts) : NONE;
  }
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return value == null ? NONE : html`<bdi class="text">${String(value)}</bdi>`;
}

/** Finds the labels along a path of keys, and the input at its end. A key with no question is its own label. */
export function followPath(
  input: Input | undefined,
  path: readonly string[],
): { label: string; input?: Input | undefined } {
  const labels = path.map((key) => {
    const question = input?.kind === "object" ? input.questions.find(({ name }) => name === key) : undefined;
    input = question?.input;
    return question?.label ?? key;
  });
  return { label: labels.join(" › "), input };
}
