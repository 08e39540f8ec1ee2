import { isChoiceSet, parseAnswer } from "@beltic/core/manifests";
import type { Fingerprint } from "@beltic/issuer";
import { checkAnswer, type Input, type ManifestForm, needOf, type Question } from "@beltic/verify/forms";
import type { Finding } from "@beltic/verify/validate";
import { describeFailure } from "../exit.js";
import { count } from "../output/output.js";
import { adviseOn, helpFor } from "./help.js";
import type { Option, Prompt, Prompter } from "./prompter.js";

type Answers = Readonly<Record<string, unknown>>;

interface Interview {
  readonly form: ManifestForm;
  readonly prompter: Prompter;
  readonly now: Date;
  /** Hashes the current folder. */
  fingerprint(): Promise<Fingerprint>;
}

/** Where an answer goes, and how it is asked for. */
interface Place extends Interview, Prompt {
  readonly path: readonly (string | number)[];
  readonly optional: boolean;
  /** Collects the paths of the fields that other answers made irrelevant. */
  readonly unasked: Set<string>;
  /** The role of the field that is asked for. Its parts do not inherit it. */
  readonly role?: Question["role"];
  /** The manifest so far, with this answer in it. */
  manifestWith(answer: unknown): Answers;
}

type InputWithKind<Kind> = Extract<Input, { kind: Kind }>;

const SKIP: Option<undefined> = { label: "(skip)", value: undefined };

/** Asks a form's questions. The manifest is valid unless the user chose to leave a fault in it. */
export async function interview(setting: Interview): Promise<Answers> {
  // The answer at the empty path is the manifest itself.
  const manifestWith = (answer: unknown): Answers => answer as Answers;
  const unasked = new Set<string>();
  const answers = await askFields(setting.form.questions, {
    ...setting,
    label: "",
    path: [],
    optional: false,
    unasked,
    manifestWith,
  });
  if (unasked.size > 0) {
    await setting.prompter.say([
      `Because of your other answers, these optional fields were skipped: ${[...unasked].join(", ")}.`,
      "You can add any of them to the file, unless a rule forbids it.",
    ]);
  }
  return answers;
}

function findFaults(answer: unknown, { form, manifestWith, path, now }: Place): readonly Finding[] {
  return checkAnswer(form, manifestWith(answer), path, { now }).errors;
}

function inside(
  place: Place,
  key: string | number,
  holderWith: (answer: unknown) => unknown,
  how: Pick<Place, "label" | "help" | "optional" | "role">,
): Place {
  const manifestWith = (answer: unknown): Answers => place.manifestWith(holderWith(answer));
  return { ...place, help: undefined, role: undefined, ...how, path: [...place.path, key], manifestWith };
}

async function askFields(questions: readonly Question[], place: Place): Promise<Answers> {
  const { prompter, now } = place;
  const given = new Map<string, unknown>();
  const answers = (): Answers =>
    Object.fromEntries(
      questions.flatMap(({ name, skipAsNull }) =>
        given.get(name) !== undefined ? [[name, given.get(name)]] : skipAsNull ? [[name, null]] : [],
      ),
    );
  const askField = async (question: Question): Promise<void> => {
    const { name, label, description, role, input } = question;
    const others = answers();
    const field = inside(place, name, (answer) => ({ ...others, [name]: answer }), {
      label: place.label ? `${place.label} > ${label}` : label,
      help: [...(description ? [description] : []), ...adviseOn(question)],
      optional: needOf(question, others, now) !== "required",
      role,
    });
    given.set(name, await ask(input, field));
  };

  let heading: string | undefined;
  for (const question of questions) {
    const need = needOf(question, answers(), now);
    // What an issuer finds out is asked only where no manifest is valid without it.
    if (need === "irrelevant" || (question.assessed && need !== "required")) continue;
    if (question.category && question.category !== heading)
      await prompter.say([`==== ${question.category} ====`]);
    heading = question.category;
    await askField(question);
  }

  // A later answer can put an earlier one in the wrong, and either may be the one to change.
  for (let faults = findFaults(answers(), place); faults.length > 0; faults = findFaults(answers(), place)) {
    const isAtFault = ({ name }: Question): boolean =>
      !checkAnswer(place.form, place.manifestWith(answers()), [...place.path, name], { now }).valid;
    const toOption = (question: Question): Option<Question> => ({ label: question.label, value: question });
    const chosen = await prompter.one<Question | undefined>(
      { label: "Which answer do you want to change?", help: faults.map(({ message }) => message) },
      [
        ...questions.filter(isAtFault).map(toOption),
        { label: "(none: leave the fault in)", value: undefined },
        ...questions.filter((question) => !isAtFault(question)).map(toOption),
      ],
    );
    if (!chosen) break;
    await askField(chosen);
  }
  for (const { name, assessed } of questions) {
    if (!assessed && !given.has(name)) place.unasked.add([...place.path, name].join("."));
  }
  return answers();
}

/** Asks for one answer. It gives `undefined` if that was skipped. */
async function ask(input: Input, outer: Place): Promise<unknown> {
  const place = { ...outer, help: [...(outer.help ?? []), ...helpFor(input)] };
  switch (input.kind) {
    case "text":
      return (await offerFingerprint(place)) ?? askText(input, place);
    case "number":
      return askText(input, place);
    case "any":
      return askText(input, { ...place, help: [...place.help, "JSON, or else text."] });
    case "boolean":
      return askOne(place, [
        { label: "yes", value: true },
        { label: "no", value: false },
      ]);
    case "choice":
      return askOne(place, listOptions(input));
    case "list":
      return input.items.kind === "choice" && isChoiceSet(input)
        ? askSeveral(input.items, place)
        : askList(input, place);
    case "object":
      return (await isWanted(place)) ? askFields(input.questions, place) : undefined;
    case "map":
      return (await isWanted(place)) ? askMap(input, place) : undefined;
    case "union": {
      const options = input.alternatives.map(({ label, input }) => ({ label, value: input }));
      const chosen = await place.prompter.one<Input | undefined>(place, withSkip(options, place));
      return chosen && ask(chosen, { ...place, help: [], optional: false });
    }
  }
}

async function isWanted({ prompter, optional, label, help = [] }: Place): Promise<boolean> {
  if (optional) return prompter.confirm({ label: `${label}: add it?`, help }, false);
  await prompter.say(help);
  return true;
}

function withSkip<Value>(
  options: readonly Option<Value>[],
  { optional }: Place,
): Option<Value | undefined>[] {
  return optional ? [SKIP, ...options] : [...options];
}

function listOptions({ choices }: InputWithKind<"choice">): Option<string>[] {
  return choices.map(({ value, description }) => ({ label: value, value, description }));
}

async function askText(input: Input, place: Place): Promise<unknown> {
  const { prompter, label, help, optional } = place;
  const text = await prompter.text(
    { label: optional ? `${label} (Enter to skip)` : label, help },
    (typed) => {
      const answer = parseAnswer(input, typed);
      if (answer === undefined) return optional ? undefined : "An answer is required.";
      return findFaults(answer, place)[0]?.message;
    },
  );
  return parseAnswer(input, text);
}

/** Offers the current folder's fingerprint, for a field that has that role and takes a SHA-256. */
async function offerFingerprint(place: Place): Promise<string | undefined> {
  const { prompter, role, label, help } = place;
  if (role !== "code-fingerprint" || findFaults("a0".repeat(32), place).length > 0) return undefined;
  if (!(await prompter.confirm({ label: `${label}: take it from the current folder?`, help }, true)))
    return undefined;
  try {
    const { fingerprint, files } = await place.fingerprint();
    await prompter.say([`${fingerprint} (${count(files.length, "file")})`]);
    return fingerprint;
  } catch (error) {
    await prompter.say([describeFailure(error)]);
    return undefined;
  }
}

async function askOne(place: Place, options: readonly Option<unknown>[]): Promise<unknown> {
  const allowed = options.filter(({ value }) => findFaults(value, place).length === 0);
  // If earlier answers leave no right one, the user gets to change them once the object is complete.
  return place.prompter.one(place, withSkip(allowed.length > 0 ? allowed : options, place));
}

async function askSeveral(items: InputWithKind<"choice">, place: Place): Promise<string[] | undefined> {
  const { prompter, label, help, optional } = place;
  const isSkip = (chosen: readonly string[]): boolean => optional && chosen.length === 0;
  const chosen = await prompter.several(
    { label: optional ? `${label} (Enter to skip)` : label, help },
    listOptions(items),
    (values) => (isSkip(values) ? undefined : findFaults(values, place)[0]?.message),
  );
  return isSkip(chosen) ? undefined : chosen;
}

async function askList(list: InputWithKind<"list">, place: Place): Promise<unknown[] | undefined> {
  const { items, minItems = 0, maxItems = Infinity } = list;
  const answers: unknown[] = [];
  while (answers.length < maxItems) {
    const isFirst = answers.length === 0;
    const item = inside(place, answers.length, (answer) => [...answers, answer], {
      label: `${place.label} ${answers.length + 1}`,
      help: isFirst ? place.help : [],
      optional: answers.length >= minItems || (isFirst && place.optional),
    });
    const answer = await ask(items, item);
    if (answer === undefined) break;
    answers.push(answer);
  }
  return answers.length === 0 && place.optional ? undefined : answers;
}

async function askMap({ items }: InputWithKind<"map">, place: Place): Promise<Answers> {
  let answers: Answers = {};
  for (;;) {
    const typed = await place.prompter.text({ label: `${place.label}: a key (Enter to finish)` }, (text) =>
      Object.hasOwn(answers, text.trim()) ? "That key has a value already." : undefined,
    );
    const key = typed.trim();
    if (key === "") return answers;
    const withEntry = (answer: unknown): Answers => ({ ...answers, [key]: answer });
    const entry = inside(place, key, withEntry, { label: `${place.label} > ${key}`, optional: false });
    answers = withEntry(await ask(items, entry));
  }
}
