import { child, type Node, readEntries } from "../../load/nodes.js";
import { Declarations } from "./declarations.js";
import type { Snapshot } from "./files.js";
import { type Outline, outlineFile, type Step } from "./outline.js";
import { enterShapes, hasShape, isKeyword, listShapes, type Shape } from "./schema.js";

/** What the language makes of a spot in a file. */
export interface Place {
  readonly declarations: Declarations;
  readonly shapes: readonly Shape[];
  /** The objects at which a field path starts here. */
  readonly holders: readonly Node[];
  /** The types of the value that is being declared or tested. */
  readonly subjects: readonly Node[];
  /** The map or list that this is in. */
  readonly parent?: Node;
  /** The rule, or the assurance check, that this is in. */
  readonly rule?: Node;
}

/** Follows a trail from the top of a file. The outline stands in for the snapshot's file of that path. */
export function findPlace(snapshot: Snapshot, outline: Outline, trail: readonly Step[]): Place {
  const outlines = [...snapshot.values()].map((file) =>
    file.path === outline.path ? outline : outlineFile(file),
  );
  const declarations = new Declarations(outlines);
  return trail.reduce(enter, {
    declarations,
    shapes: listShapes("file"),
    holders: [outline.root],
    subjects: [],
  });
}

/** Moves from a map or a list to a value in it. */
export function enter(place: Place, { from, key }: Step): Place {
  const { declarations, shapes, holders, subjects } = place;
  const isIn = (id: string): boolean => hasShape(shapes, id);
  const rule = isIn("rule") || isIn("check") ? from : place.rule;
  const next = { ...place, shapes: enterShapes(shapes, key), parent: from, rule };
  if (key === undefined) return next;

  if (isIn("condition") && !isKeyword(shapes, key)) {
    return { ...next, subjects: declarations.followPath(holders, key) };
  }
  if (isIn("test") && (key === "contains" || key === "every")) {
    // The schema leaves open whether a test or a condition follows, since that depends on the items.
    const items = declarations.listItems(subjects, "list");
    const hasFields = declarations.listFields(items).length + declarations.listItems(items, "map").length > 0;
    return { ...next, shapes: listShapes(hasFields ? "condition" : "test"), holders: items, subjects: items };
  }
  if (hasShape(next.shapes, "fields") || hasShape(next.shapes, "rules")) {
    // A group's conditions may also name the fields of whatever includes it.
    const includers = isIn("group") ? declarations.listIncluders(from) : [];
    return { ...next, holders: [from, ...includers.map(keepOwnFields)] };
  }
  const value = child(from, key);
  return value && hasShape(next.shapes, "typeKeys") ? { ...next, subjects: [value] } : next;
}

function keepOwnFields(object: Node): Node {
  const entries = readEntries(object).filter(({ key }) => key.text === "fields");
  return { kind: "map", entries: new Map(entries.map((entry) => [entry.key.text, entry])), at: object.at };
}
