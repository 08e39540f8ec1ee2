import { createDraft, readForm } from "@beltic/core/manifests";
import { expect, test } from "vitest";
import { reactive } from "vue";

/** Objects within objects, each of which requires the next twice. */
function doubling(depth) {
  if (depth === 0) return { kind: "text" };
  const input = doubling(depth - 1);
  const questions = ["left", "right"].map((name) => ({ name, label: name, required: true, input }));
  return { kind: "object", questions };
}

const countFields = ({ children }) => children.reduce((sum, child) => sum + countFields(child), 1);

test("a form with 2^40 required answers opens folded, and unfolds where it is asked to", () => {
  const input = doubling(40);
  const draft = reactive(createDraft(input));
  const read = () => readForm({ label: "", required: true, input, draft, pointer: "" }, new Date(0));
  expect(countFields(read())).toBeLessThan(1100);
  expect(read().children[1]).toMatchObject({ foldable: true, value: undefined, children: [] });

  draft.parts[1].included = true;
  expect(read().children[1].children.map(({ pointer }) => pointer)).toEqual(["/right/left", "/right/right"]);
});
