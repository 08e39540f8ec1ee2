import { readAsset } from "../../assets.js";
import { Reporter } from "../../load/diagnostics.js";
import { child, type Entry, type Node, readEntries, readItems, readWord, text } from "../../load/nodes.js";
import { type Declaration, declare, lookUp } from "../../load/scope.js";
import { isVocabularyFile, type VOCABULARY_KEYS } from "../../load/vocabulary.js";
import { type Outline, outlineText } from "./outline.js";

const DEFAULTS = "defaults/vocabulary.yaml";
const defaultVocabulary = outlineText(DEFAULTS, readAsset(DEFAULTS).toString()).root;

/** A field, and the dotted path that leads to it. */
export interface FieldAtPath {
  readonly path: string;
  readonly field: Entry;
}

/** What a spec's files declare, read from their outlines, since a spec with a fault has no plan. */
export class Declarations {
  readonly types: ReadonlyMap<string, Declaration>;
  readonly groups: ReadonlyMap<string, Declaration>;
  readonly #outlines: readonly Outline[];

  constructor(outlines: readonly Outline[]) {
    this.#outlines = outlines;
    this.types = declare(outlines, "types", new Reporter());
    this.groups = declare(outlines, "groups", new Reporter());
  }

  listTerms(section: (typeof VOCABULARY_KEYS)[number]): Entry[] {
    const own = this.#outlines.find(({ path }) => isVocabularyFile(path))?.root;
    return readEntries(child(own, section) ?? child(defaultVocabulary, section));
  }

  /** Finds the group that an item of `include` names. */
  findGroup(inclusion: Node | undefined): Node | undefined {
    const word = readWord(child(inclusion, "group"));
    return word && lookUp(this.groups, word)?.node;
  }

  /** Lists the objects that include a group. */
  listIncluders(group: Node): Node[] {
    return this.#outlines
      .flatMap(({ maps }) => maps)
      .filter((map) => readItems(child(map, "include")).some((item) => this.findGroup(item) === group));
  }

  /** Lists these types, those that they name, and their alternatives. */
  listForms(types: readonly Node[]): Node[] {
    const forms = new Set(types);
    for (const form of forms) {
      for (const key of ["type", "or"]) {
        const word = readWord(child(form, key));
        const named = word && lookUp(this.types, word);
        if (named) forms.add(named.node);
      }
      for (const key of ["anyOf", "oneOf"]) for (const item of readItems(child(form, key))) forms.add(item);
    }
    return [...forms];
  }

  /** Lists the types of the items of those forms that are lists, or maps. */
  listItems(types: readonly Node[], kind: "list" | "map"): Node[] {
    return this.listForms(types).flatMap(
      (form) => (text(form, "type") === kind && child(form, "items")) || [],
    );
  }

  /** Lists the fields of objects, with those of their groups. */
  listFields(types: readonly Node[]): Entry[] {
    return this.listForms(types).flatMap((form) => [
      ...readEntries(child(form, "fields")),
      ...readItems(child(form, "include")).flatMap((inclusion) => this.#listIncluded(inclusion)),
    ]);
  }

  /** Lists the fields of objects, and those inside each field that the start of `typed` names. */
  listPaths(types: readonly Node[], typed: string, prefix = ""): FieldAtPath[] {
    const own = this.listFields(types).map((field) => ({ path: prefix + field.key.text, field }));
    const steps = own.map(({ path, field }) => ({ path, type: field.value }));
    const mapKey = prefix + typed.slice(prefix.length).split(".")[0];
    steps.push(...this.listItems(types, "map").map((type) => ({ path: mapKey, type })));
    const taken = steps.filter(({ path }) => typed.startsWith(`${path}.`));
    const inner = [...new Set(taken.map(({ path }) => path))].flatMap((path) => {
      const holders = taken.filter((step) => step.path === path).map(({ type }) => type);
      return this.listPaths(holders, typed, `${path}.`);
    });
    return [...own, ...inner];
  }

  /** Lists the types of the value at a dotted path, whose last step may be any key of a map. */
  followPath(types: readonly Node[], path: string): Node[] {
    const fields = this.listPaths(types, path).filter((each) => each.path === path);
    if (fields.length > 0) return fields.map(({ field }) => field.value);
    const dot = path.lastIndexOf(".");
    return this.listItems(dot < 0 ? types : this.followPath(types, path.slice(0, dot)), "map");
  }

  #listIncluded(inclusion: Node): Entry[] {
    const fill = (name: string): string =>
      name.replace(/<(\w+)>/g, (written, parameter) => text(child(inclusion, "with"), parameter) ?? written);
    return readEntries(child(this.findGroup(inclusion), "fields")).map(({ key, value }) => ({
      key: { at: key.at, text: fill(key.text) },
      value,
    }));
  }
}
