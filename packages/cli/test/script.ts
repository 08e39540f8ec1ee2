/** Each label that the interview can show for this value, with what a user would answer there. */
function answersFor(input, value, label) {
  if (value == null) return [];
  const inner = (name) => (label ? `${label} > ${name}` : name);
  switch (input.kind) {
    case "object":
      return [
        [label, true],
        ...input.questions.flatMap((each) => answersFor(each.input, value[each.name], inner(each.label))),
      ];
    case "list":
      return [
        [label, value],
        ...value.flatMap((item, index) => answersFor(input.items, item, `${label} ${index + 1}`)),
      ];
    case "map":
      return [
        [label, true],
        ...Object.entries(value).flatMap(([key, item]) => [
          [`${label}: a key`, key],
          ...answersFor(input.items, item, inner(key)),
        ]),
      ];
    case "union": {
      const chosen = input.alternatives.find(
        (each) => (each.input.kind === "object") === (typeof value === "object"),
      );
      return [[label, chosen.input], ...answersFor(chosen.input, value, label)];
    }
    default:
      return [[label, value]];
  }
}

/** A user who answers from a manifest, after the `first` answers, and skips all else. */
export function scripted(form, manifest, first = []) {
  const left = [...first, ...answersFor({ kind: "object", ...form }, manifest, "")];
  const [asked, refusals, said] = [[], [], []];
  const next = ({ label }) => {
    const bare = label.replace(/ \(Enter to \w+\)$|: add it\?$/, "");
    asked.push(bare);
    if (asked.length > 1000) throw new Error(`The interview is stuck at ${label}: ${refusals.at(-1)}`);
    const index = left.findIndex(([each]) => each === bare);
    return index < 0 ? undefined : left.splice(index, 1)[0][1];
  };
  const checked = (answer, check) => {
    for (;;) {
      const given = answer();
      if (check(given) === undefined) return given;
      refusals.push(check(given));
    }
  };
  const prompter = {
    say: async (lines) => void said.push(...lines),
    confirm: async (prompt) => next(prompt) === true,
    text: async (prompt, check) => checked(() => String(next(prompt) ?? ""), check),
    several: async (prompt, _options, check) => checked(() => next(prompt) ?? [], check),
    async one(prompt, options) {
      const answer = next(prompt);
      const option = options.find(({ value, label }) => value === answer || label === answer);
      if (!option) throw new Error(`${prompt.label} does not offer ${answer}.`);
      return option.value;
    },
  };
  return { prompter, asked, refusals, said };
}
