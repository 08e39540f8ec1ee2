import { exportedNames, pascalCase } from "../../../model/names.js";
import {
  type Branch,
  type Credential,
  concrete,
  type FieldMember,
  isRecursive,
  listMembers,
  listOutcomes,
  nameOutcome,
  type ObjectProjection,
  type Outcome,
  type Projection,
  sortBranches,
} from "../../../plan/index.js";
import { literal, propertyKey } from "../../syntax.js";
import type { CheckFunctions } from "./checks/functions.js";
import { spellExample } from "./code/comments.js";
import { Locals } from "./code/locals.js";
import type { Module, Reference } from "./code/module.js";
import {
  around,
  type Code,
  call,
  flat,
  guarded,
  list,
  record,
  returns,
  type Statement,
  statement,
  ternary,
} from "./code/statements.js";
import { type Reader, spellCondition } from "./conditions.js";
import { spellFact } from "./facts.js";

/** What the view functions of one credential are written with. */
interface Writer {
  readonly module: Module;
  readonly formats: Module;
  readonly checks: CheckFunctions;
  /** The functions so far, by their body, so that profiles which see a type alike share one. */
  readonly byBody: Map<string, ViewFunction>;
  readonly byProjection: Map<Projection, () => ViewFunction>;
}

interface ViewFunction {
  readonly name: string;
  readonly readsClock: boolean;
}

/** The function that is being written. It has `value`, and gets `now` if its code reads the clock. */
interface Frame extends Reader {
  readonly writer: Writer;
  /** Words to name the functions of inline types by. */
  readonly name: string;
}

/** Writes a function per profile, and the exported one that chooses among them. */
export function writeViews(
  credential: Credential,
  tools: Pick<Writer, "module" | "formats" | "checks">,
): Reference {
  const writer: Writer = { ...tools, byBody: new Map(), byProjection: new Map() };
  const { module } = writer;
  const { assurance } = credential;
  const names = exportedNames(credential);
  const views = credential.views.map(({ profile, projection, assuredFields, maxDepth }) => {
    const finish = (view: Code): Code =>
      assurance && assuredFields
        ? call(
            module.runtime("keepEntries"),
            view,
            list(assurance.entries.map(literal)),
            list(assuredFields.map(literal)),
          )
        : view;
    const { name } = declareView(writer, projection, `for ${profile}`, (frame) => [
      ...(maxDepth
        ? guarded(`!${module.runtime("isShallow")}(value, ${maxDepth})`, [returns("undefined")])
        : []),
      ...spellObject(projection, { ...frame, name: "" }, finish),
    ]);
    return `${propertyKey(profile)}: ${name}`;
  });
  const table = module.constant("VIEWS", undefined, record(views));
  const viewTypes = module.generatedType(names.views);
  return module.declare({
    kind: "function",
    name: names.disclose,
    exported: true,
    docs:
      `Gives what a profile may see of the given ${credential.name}. The view is a new object, and is not signed.` +
      `\n\n@throws TypeError for an unknown profile.\n\n${spellExample(`const view = ${names.disclose}(credential, profile);`)}`,
    typeParameter: { name: "Profile", constraint: `keyof ${viewTypes}` },
    parameters: [
      { name: "credential", type: module.generatedType(names.plain) },
      { name: "profile", type: "Profile" },
      { name: "options", type: module.runtimeType("results", "DisclosureOptions"), hasQuestionToken: true },
    ],
    returns: `${viewTypes}[Profile]`,
    body: [returns(call(module.runtime("disclose"), table.name, "credential", "profile", "options"))],
  });
}

function declareView(
  writer: Writer,
  projection: Projection,
  words: string,
  spell: (frame: Frame) => Statement[],
): ViewFunction {
  const { module, formats, byBody, byProjection } = writer;
  const known = byProjection.get(projection);
  if (known) return known();
  let name: string | undefined;
  const claimName = (): string => (name ??= module.claim(`view${pascalCase(words)}`));
  // A projection that contains itself is called before it is known to read the clock, so it is given the clock.
  byProjection.set(projection, () => ({ name: claimName(), readsClock: true }));

  let readsClock = false;
  const now = (): string => {
    readsClock = true;
    return "now";
  };
  const body = spell({ writer, module, formats, locals: new Locals(module, "properties"), now, name: words });
  const code = JSON.stringify(body);
  const twin = name === undefined ? byBody.get(code) : undefined;
  const view = twin ?? { name: claimName(), readsClock };
  if (!twin) {
    const parameters = [
      { name: "value", type: "unknown" },
      ...(readsClock ? [{ name: "now", type: "number" }] : []),
    ];
    module.declare({ kind: "function", name: view.name, parameters, returns: "unknown", body });
  }
  byBody.set(code, view);
  byProjection.set(projection, () => view);
  return view;
}

function spellProjection(projection: Projection, value: string, frame: Frame): Code {
  const { module } = frame;
  switch (projection.kind) {
    case "any":
      return value;
    case "scalar":
    case "yearMonth":
      return call(module.runtime(projection.kind), value);
    case "list":
    case "map":
      // One that contains itself needs a name to call itself by.
      return projection.type.kind === "named" && isRecursive(projection.type)
        ? callView(projection, value, frame, (inner) => [returns(spellEach(projection, "value", inner))])
        : spellEach(projection, value, frame);
    case "object":
      return callView(projection, value, frame, (inner) => spellObject(projection, inner));
    case "union":
      return isRecursive(concrete(projection.type))
        ? callView(projection, value, frame, (inner) => spellRecursiveUnion(projection, inner))
        : callView(projection, value, frame, (inner) => spellUnion(projection, inner));
  }
}

function callView(
  projection: Projection,
  value: string,
  frame: Frame,
  spell: (inner: Frame) => Statement[],
): Code {
  const { type, whole } = projection;
  const words = `${whole ? "" : "part of "}${type.kind === "named" ? type.name : frame.name}`;
  const view = declareView(frame.writer, projection, words, spell);
  return call(view.name, value, ...(view.readsClock ? [frame.now()] : []));
}

function spellEach(
  { kind, each }: Extract<Projection, { each: unknown }>,
  value: string,
  frame: Frame,
): Code {
  const item = flat(spellProjection(each, "item", frame));
  const view = /^(\w+)\(item\)$/.exec(item)?.[1] ?? `(item) => ${item}`;
  return call(frame.module.runtime(kind === "list" ? "mapItems" : "mapValues"), value, view);
}

/** Spells the view of a union that contains itself, so that branches which share a part do not each make its view. */
function spellRecursiveUnion(projection: Extract<Projection, { kind: "union" }>, frame: Frame): Statement[] {
  // The copy gets a function of its own.
  const view = declareView(frame.writer, { ...projection }, `${frame.name} anew`, (inner) =>
    spellUnion(projection, inner),
  );
  const make = flat(call(view.name, "value", ...(view.readsClock ? [frame.now()] : [])));
  return [returns(call(frame.module.runtime("viewOnce"), view.name, "value", `() => ${make}`))];
}

function spellObject(
  projection: ObjectProjection,
  frame: Frame,
  finish = (view: Code): Code => view,
): Statement[] {
  const { module, locals } = frame;
  const parts = listMembers(projection).flatMap((member) => spellMember(member, frame));
  if (projection.otherKeys) {
    const except = list(projection.otherKeys.except.map(literal));
    parts.unshift(around("...", call(module.runtime("pickOtherKeys"), "value", except)));
  }
  return [
    ...guarded(`!${module.runtime("isObject")}(value)`, [returns("undefined")]),
    ...locals.declare().map(statement),
    returns(finish(call(module.runtime("compact"), record(parts)))),
  ];
}

/** Spells the view of a union. A value may fit several branches, and then shows no more than each of them allows. */
function spellUnion(projection: Extract<Projection, { kind: "union" }>, frame: Frame): Statement[] {
  const { module, writer } = frame;
  const uses = concrete(projection.type).checks.flatMap((check) =>
    "alternatives" in check ? check.alternatives : [],
  );
  const tryEach = (branches: readonly Branch[], take: (view: Code) => Statement): Statement[] =>
    branches.flatMap((branch) => {
      const check = writer.checks.find(uses[projection.alternatives.indexOf(branch)] ?? branch);
      const view = branch.projection ? spellProjection(branch.projection, "value", frame) : "undefined";
      return guarded(call(module.runtime("conforms"), "value", module.use(check)), [take(view)]);
    });
  const { hidden, reduced, whole } = sortBranches(projection.alternatives);
  const together = (): Statement[] => [
    statement("const views = []"),
    ...tryEach(reduced, (view) => statement(call("views.push", view))),
    ...guarded("views.length > 0", [returns(call(module.runtime("agreed"), "views"))]),
  ];
  return [
    ...tryEach(hidden, returns),
    ...(reduced.length > 1 ? together() : tryEach(reduced, returns)),
    ...tryEach(whole, returns),
    returns("undefined"),
  ];
}

/** Spells a property for each name under which a field may be shown. */
function spellMember(member: FieldMember, outer: Frame): Code[] {
  const frame = { ...outer, name: `${outer.name} ${member.name}` };
  const { outcome, exception } = member;
  const names = new Set(listOutcomes(member).flatMap((each) => nameOutcome(each, member) ?? []));
  return [...names].map((name) => {
    const spell = (each: Outcome): Code =>
      nameOutcome(each, member) === name ? spellOutcome(each, member, frame) : "undefined";
    const usual = spell(outcome);
    const code = exception
      ? ternary(flat(spellCondition(exception.when, frame)), spell(exception.outcome), usual)
      : usual;
    return around(`${propertyKey(name)}: `, code);
  });
}

function spellOutcome(outcome: Outcome, { field }: FieldMember, frame: Frame): Code {
  if (outcome.kind === "hidden") return "undefined";
  if (outcome.kind === "fact") return spellFact(outcome.fact, field, frame);
  const value = frame.locals.read([field.name]);
  return outcome.projection.kind === "any"
    ? `${value} ?? undefined`
    : spellProjection(outcome.projection, value, frame);
}
