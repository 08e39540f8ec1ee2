import {
  child,
  type Entry,
  type Node,
  prose,
  readEntries,
  readItems,
  readWord,
  readWords,
  text,
} from "../../load/nodes.js";
import type { Declaration } from "../../load/scope.js";
import type { Location } from "../../plan/index.js";
import type { Declarations } from "./declarations.js";
import type { Place } from "./places.js";
import { describeKeyword, listConstants, listKeywords } from "./schema.js";

/** Something that may be written at a place. */
export interface Name {
  readonly kind: "keyword" | "type" | "group" | "field" | "value";
  readonly value: string | number | boolean;
  /** A field's type, or what a shared type stands for. */
  readonly detail?: string;
  readonly description?: string;
  /** Where it is declared. */
  readonly at?: Location;
}

/** @param typed What stands at the place so far, which decides how deep field paths go. */
type Source = (place: Place, typed: string) => Name[];

const LEVEL_TYPE = "AssuranceLevel";

export function nameEntry(kind: Name["kind"], { key, value }: Entry): Name {
  const description = prose(value, "description") ?? prose(value, "label") ?? readWord(value)?.text.trim();
  return { kind, value: key.text, detail: text(value, "type"), description, at: key.at };
}

/** Lists the shared types or groups. A file calls its own as it wrote them, and others by their versioned names. */
function nameDeclarations(
  kind: Name["kind"],
  all: ReadonlyMap<string, Declaration>,
  { parent }: Place,
): Name[] {
  const isOwn = ({ key }: Declaration): boolean => key.at.file === parent?.at.file;
  return [...all.values()]
    .sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)))
    .map((each) => ({
      ...nameEntry(kind, { key: each.key, value: each.node }),
      value: isOwn(each) ? each.key.text : each.name,
    }));
}

function nameValues(form: Node, place: Place): Name[] {
  const type = text(form, "type");
  if (type === "boolean") return [true, false].map((value) => ({ kind: "value", value }));
  if (type === LEVEL_TYPE && !place.declarations.types.has(type)) return levels(place, "");
  const written = child(form, "values") ?? child(form, "suggestions");
  return [
    ...readEntries(written).map((entry) => nameEntry("value", entry)),
    ...readItems(written).flatMap((item): Name[] =>
      item.kind === "scalar" ? [{ kind: "value", value: item.value ?? item.raw, at: item.at }] : [],
    ),
  ];
}

function terms(section: Parameters<Declarations["listTerms"]>[0]): Source {
  return ({ declarations }) => declarations.listTerms(section).map((entry) => nameEntry("value", entry));
}

const levels = terms("assuranceLevels");

const types: Source = (place) => [
  ...nameDeclarations("type", place.declarations.types, place),
  { kind: "type", value: LEVEL_TYPE, detail: "enum" },
];

const groups: Source = (place) => nameDeclarations("group", place.declarations.groups, place);

const fields: Source = ({ declarations, holders }, typed) =>
  declarations
    .listPaths(holders, typed)
    .map(({ path, field }) => ({ ...nameEntry("field", field), value: path }));

const values: Source = (place) =>
  place.declarations.listForms(place.subjects).flatMap((form) => nameValues(form, place));

/** The bound of an enum is one of its values, and that of a number may be another field. */
const bounds: Source = (place, typed) => {
  const known = values(place, typed);
  return known.length > 0 ? known : fields(place, typed);
};

const times: Source = (place, typed) => [{ kind: "keyword", value: "now" }, ...fields(place, typed)];

const parts: Source = ({ declarations, subjects }) => {
  const items = [...declarations.listItems(subjects, "list"), ...declarations.listItems(subjects, "map")];
  return declarations.listFields([...subjects, ...items]).map((field) => nameEntry("field", field));
};

const parameters: Source = ({ declarations, parent }) =>
  readWords(child(declarations.findGroup(parent), "parameters")).map((word) => ({
    kind: "value",
    value: word.text,
    at: word.at,
  }));

// The schema knows the language's own words. These two tables say, by the id of a shape, where a spec's names go.

const KEY_SOURCES: readonly (readonly [RegExp, Source])[] = [
  [/^condition$/, fields],
  [/^field\/disclose$/, terms("profiles")],
  [/^include\/with$/, parameters],
];

const VALUE_SOURCES: readonly (readonly [RegExp, Source])[] = [
  [/^typeKeys\/(type|or)$/, types],
  [/^include\/group$/, groups],
  [/^(test|test\/in|override\/atLeast|field\/thresholds|typeKeys\/unranked)$/, values],
  [/^test\/(atLeast|atMost)$/, bounds],
  [/^test\/(before|after|notBefore|notAfter)$/, times],
  [/^test\/(sameAs|prefixedBy)$/, fields],
  [/^(file\/claims\/\w+|file\/assurance\/(overall|entries)|field\/assurance\/limitedBy\/field)$/, fields],
  [/^(override\/keep|typeKeys\/uniqueBy)$/, parts],
  [/^field\/assurance(\/minimum|\/limitedBy\/levels\/\*)?$/, levels],
  [/^field\/assurance(\/setBy)?$/, terms("parties")],
  [/^field\/nist$/, terms("nistTags")],
  [/^file\/profiles\/\*\/extends$/, terms("profiles")],
];

function gather(sources: typeof KEY_SOURCES, place: Place, typed: string): Name[] {
  return sources.flatMap(([ids, source]) =>
    place.shapes.some(({ id }) => ids.test(id)) ? source(place, typed) : [],
  );
}

/** Lists the keys that a map at this place may have. */
export function listKeys(place: Place, typed: string): Name[] {
  const keywords = listKeywords(place.shapes).map(
    (value): Name => ({ kind: "keyword", value, description: describeKeyword(place.shapes, value) }),
  );
  return [...gather(KEY_SOURCES, place, typed), ...keywords];
}

/** Lists the scalars that may stand at this place. */
export function listValues(place: Place, typed: string): Name[] {
  const own = gather(VALUE_SOURCES, place, typed);
  // The schema's examples of a vocabulary's terms are those of the default one, which a spec may replace.
  if (own.some(({ kind }) => kind === "value")) return own;
  return [...listConstants(place.shapes).map((value): Name => ({ kind: "keyword", value })), ...own];
}
