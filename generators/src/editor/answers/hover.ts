import { type Hover, MarkupKind } from "vscode-languageserver";
import { child, type Node } from "../../load/nodes.js";
import { describeRule, type Field, type LinkedPlan, listRules, planSpec } from "../../plan/index.js";
import { printable } from "../../source/terminal.js";
import { type Cursor, findMention, type Mention } from "../reading/cursor.js";
import { compileSnapshot, isSamePlace } from "../reading/files.js";
import { type Name, nameEntry } from "../reading/names.js";
import { enter } from "../reading/places.js";
import { hasShape } from "../reading/schema.js";
import { describeAudience } from "./audience.js";

/** Explains what is under the cursor. The answer is plain text, so that nothing in a spec can act as markup. */
export function explain(cursor: Cursor): Hover | null {
  const mention = findMention(cursor);
  if (!mention) return null;
  const { token, place, range } = mention;
  const declared = findDeclared(mention);
  const name = declared ?? mention.names[0];
  const { rule } = token.owner ? enter(place, { from: token.owner, key: token.text }) : place;
  const paragraphs = name ? describeName(name) : [];

  if (rule || name?.kind === "field") {
    const { spec } = compileSnapshot(cursor.snapshot);
    const plan = spec && planSpec(spec);
    if (!plan)
      paragraphs.push(`Fix the spec's errors to see ${rule ? "the rule in words" : "who sees this"}.`);
    if (plan && rule) paragraphs.unshift(...wordRule(plan, rule));
    if (plan && name?.kind === "field") {
      // A group declares a field once for each inclusion, and a path picks one of those by its name.
      const isWanted = (field: Field): boolean =>
        isSamePlace(field.location, name.at) &&
        (declared !== undefined || /<\w+>/.test(token.text) || String(name.value).endsWith(field.name));
      paragraphs.push(...plan.credentials.flatMap((credential) => describeAudience(credential, isWanted)));
    }
  }
  const value = paragraphs.join("\n\n").split("\n").map(printable).join("\n");
  return value ? { contents: { kind: MarkupKind.PlainText, value }, range } : null;
}

/** Finds the field that a key declares. */
function findDeclared({ token, place }: Mention): Name | undefined {
  const entry = hasShape(place.shapes, "fields") && token.owner?.entries.get(token.text);
  return entry ? nameEntry("field", entry) : undefined;
}

function describeName({ value, detail, description }: Name): string[] {
  return [...(detail ? [`${value}: ${detail}`] : []), ...(description ? [description] : [])];
}

/** Puts a rule into words. One in a group gives a sentence for each inclusion. */
function wordRule({ credentials, sharedTypes }: LinkedPlan, node: Node): string[] {
  const sentences = [...credentials.map(({ type }) => type), ...sharedTypes]
    .flatMap((type) => listRules(type))
    .filter(({ rule }) => isSamePlace(rule.location, child(node, "id")?.at))
    .map(({ rule }) => describeRule(rule));
  return [...new Set(sentences)];
}
