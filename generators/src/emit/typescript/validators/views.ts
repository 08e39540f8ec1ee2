import { exportedNames, pascalCase } from "../../../model/names.js";
import {
  assuredFields,
  type Member,
  type ObjectProjection,
  type Outcome,
  type Projection,
  projectCredential,
} from "../../../model/projection.js";
import type { Credential } from "../../../model/spec.js";
import type { Vocabulary } from "../../../model/terms.js";
import { concrete, type Field } from "../../../model/types.js";
import { literal, propertyKey } from "../../syntax.js";
import type { Checks } from "./checks.js";
import { factCode, fieldCode, testCode, type ViewScope } from "./facts.js";
import type { Module, Reference } from "./module.js";
import {
  around,
  type Code,
  call,
  flat,
  guarded,
  list,
  print,
  record,
  type Statement,
  statement,
  ternary,
} from "./statements.js";

/** What the view functions of one credential are written with. */
interface Writer {
  readonly module: Module;
  readonly formats: Module;
  readonly checks: Checks;
  /** The functions so far, by their code, so that profiles which see a type alike share one. */
  readonly functions: Map<string, ViewFunction>;
  readonly written: Map<Projection, ViewFunction>;
}

interface ViewFunction {
  readonly name: string;
  readonly readsClock: boolean;
}

/** The function that is being written. */
interface Frame extends ViewScope {
  readonly writer: Writer;
  /** Words to name the functions of inline types by. */
  readonly name: string;
}

/** Writes a function per profile, and the exported one that chooses among them. */
export function writeViews(
  credential: Credential,
  vocabulary: Vocabulary,
  tools: Pick<Writer, "module" | "formats" | "checks">,
): Reference {
  const writer: Writer = { ...tools, functions: new Map(), written: new Map() };
  const { module } = writer;
  const names = exportedNames(credential);
  const views = vocabulary.profiles.map((profile) => {
    const projection = projectCredential(credential, profile, vocabulary);
    const { name } = declareView(writer, `for ${profile.name}`, (frame) =>
      objectBody(projection, { ...frame, name: "" }, (view) => {
        if (!credential.assurance || projection.whole) return view;
        const fields = assuredFields(projection, profile).map((field) => literal(field.name));
        return call(
          module.runtime("keepEntries"),
          view,
          list(credential.assurance.entries.map(literal)),
          list(fields),
        );
      }),
    );
    return `${propertyKey(profile.name)}: ${name}`;
  });
  const table = module.constant("VIEWS", undefined, record(views));
  const viewTypes = module.generatedType(names.views);
  return module.declare({
    kind: "function",
    name: names.disclose,
    exported: true,
    docs: `What a profile may see of a ${credential.name}. The view is a new object, and is not signed.\n\n@throws TypeError for an unknown profile.`,
    typeParameter: `Profile extends keyof ${viewTypes}`,
    parameters: [
      ["credential", module.generatedType(names.plain)],
      ["profile", "Profile"],
      ["options?", module.runtimeType("results", "DisclosureOptions")],
    ],
    returns: `${viewTypes}[Profile]`,
    body: [returns(call(module.runtime("disclose"), table.name, "credential", "profile", "options"))],
  });
}

function returns(code: Code): Statement {
  return statement(around("return ", code));
}

function declareView(writer: Writer, words: string, write: (frame: Frame) => Statement[]): ViewFunction {
  const frame: Frame = { writer, name: words, clock: { read: false } };
  const body = write(frame);
  const code = print(body, Infinity).join("\n");
  const known = writer.functions.get(code);
  if (known) return known;
  const view = { name: writer.module.claim(`view${pascalCase(words)}`), readsClock: frame.clock.read };
  const parameters: [string, string][] = [
    ["value", "unknown"],
    ["now", "number"],
  ];
  writer.module.declare({
    kind: "function",
    name: view.name,
    parameters: parameters.slice(0, view.readsClock ? 2 : 1),
    returns: "unknown",
    body,
  });
  writer.functions.set(code, view);
  return view;
}

function viewCode(projection: Projection, value: string, frame: Frame): Code {
  const { module, written } = frame.writer;
  switch (projection.kind) {
    case "any":
      return value;
    case "scalar":
    case "yearMonth":
      return call(module.runtime(projection.kind), value);
    case "list":
    case "map": {
      const item = flat(viewCode(projection.items, "item", frame));
      const view = /^(\w+)\(item\)$/.exec(item)?.[1] ?? `(item) => ${item}`;
      return call(module.runtime(projection.kind === "list" ? "mapItems" : "mapValues"), value, view);
    }
    case "object":
    case "union": {
      const { type, whole } = projection;
      const words = `${whole ? "" : "part of "}${type.kind === "named" ? type.definition.name : frame.name}`;
      const view =
        written.get(projection) ??
        declareView(frame.writer, words, (inner) =>
          projection.kind === "object" ? objectBody(projection, inner) : unionBody(projection, inner),
        );
      written.set(projection, view);
      frame.clock.read ||= view.readsClock;
      return call(view.name, value, ...(view.readsClock ? ["now"] : []));
    }
  }
}

function objectBody(
  projection: ObjectProjection,
  frame: Frame,
  finish = (view: Code): Code => view,
): Statement[] {
  const { module } = frame.writer;
  const parts = projection.members.flatMap((member) => memberParts(member, frame));
  const type = concrete(projection.type);
  if (projection.others && type.kind === "object") {
    const facts = projection.members
      .flatMap(({ outcome, exception }) => [outcome, exception?.outcome])
      .flatMap((each) => (each?.kind === "fact" ? each.fact.name : []));
    const declared = [...type.fields.map(({ name }) => name), ...facts];
    parts.unshift(around("...", call(module.runtime("pickOtherKeys"), "value", list(declared.map(literal)))));
  }
  return [
    ...guarded(`!${module.runtime("isObject")}(value)`, [returns("undefined")]),
    returns(finish(call(module.runtime("compact"), record(parts)))),
  ];
}

/** A value may fit several alternatives. It then shows no more than each of them allows. */
function unionBody(projection: Extract<Projection, { kind: "union" }>, frame: Frame): Statement[] {
  const { module, checks } = frame.writer;
  const type = concrete(projection.type);
  const branches = (type.kind === "union" ? type.alternatives : []).map((alternative, index) => {
    const check = module.use(checks.functionFor(alternative.type, { module, name: frame.name }));
    const part = projection.alternatives[index];
    const view = part ? viewCode(part, "value", frame) : "undefined";
    return { part, view, fits: call(module.runtime("conforms"), "value", check) };
  });
  const first = (some: typeof branches): Statement[] =>
    some.flatMap(({ fits, view }) => guarded(fits, [returns(view)]));
  const reduced = branches.filter(({ part }) => part && !part.whole);
  const together = (): Statement[] => [
    statement("const views = []"),
    ...reduced.flatMap(({ fits, view }) => guarded(fits, [statement(call("views.push", view))])),
    ...guarded("views.length > 0", [returns(call(module.runtime("agreed"), "views"))]),
  ];
  return [
    ...first(branches.filter(({ part }) => !part)),
    ...(reduced.length > 1 ? together() : first(reduced)),
    ...first(branches.filter(({ part }) => part?.whole)),
    returns("undefined"),
  ];
}

function memberParts({ field, outcome, exception }: Member, outer: Frame): Code[] {
  const frame = { ...outer, name: `${outer.name} ${field.name}` };
  const usual = outcomeCode(outcome, field, frame);
  if (!exception) return usual ? [around(`${propertyKey(usual.name)}: `, usual.code)] : [];

  const special = outcomeCode(exception.outcome, field, frame);
  const test = flat(testCode(exception.when, frame));
  return [...new Set([usual?.name, special?.name])].flatMap((name) => {
    const branch = (part: typeof usual): Code => (part && part.name === name ? part.code : "undefined");
    return name === undefined
      ? []
      : around(`${propertyKey(name)}: `, ternary(test, branch(special), branch(usual)));
  });
}

function outcomeCode(outcome: Outcome, field: Field, frame: Frame): { name: string; code: Code } | undefined {
  if (outcome.kind === "hidden") return undefined;
  const value = fieldCode(field.name, frame);
  if (outcome.kind === "fact") return { name: outcome.fact.name, code: factCode(outcome.fact, field, frame) };
  return {
    name: field.name,
    code:
      outcome.projection.kind === "any"
        ? `${value} ?? undefined`
        : viewCode(outcome.projection, value, frame),
  };
}
