import type { Place } from "../model/places.js";
import type { Credential } from "../model/spec.js";
import { type Field, listRules } from "../model/types.js";
import { resolveAssurance } from "./assurance.js";
import { resolveClaims } from "./claims.js";
import { describeLocation, quoted } from "./diagnostics.js";
import { child, type Node, prose, readEntries, readWord, text } from "./nodes.js";
import { resolveObject } from "./objects.js";
import { checkPlaces, findPlaces } from "./places.js";
import { RESERVED_RULE_IDS } from "./rules.js";
import { parseMajorVersion, type Scope, type SpecFile, versioned } from "./scope.js";
import { isVocabularyFile, VOCABULARY_KEYS } from "./vocabulary.js";

const KEYS_OF_ANY_FILE = ["types", "groups", "description", "nullable", ...VOCABULARY_KEYS];

/** Resolves the credential that a file defines, if it defines one. */
export function resolveCredential({ path, root }: SpecFile, scope: Scope): Credential | undefined {
  const { reporter } = scope;
  const keys = readEntries(root).map(({ key }) => key);
  for (const key of keys) {
    if (VOCABULARY_KEYS.some((known) => known === key.text) && !isVocabularyFile(path)) {
      reporter.error(
        "unknown-key",
        key.at,
        `${quoted(key.text)} belongs in vocabulary.yaml, at the top of the spec folder.`,
      );
    }
  }
  const first = keys.find((key) => !KEYS_OF_ANY_FILE.includes(key.text) && !key.text.startsWith("x-"));
  if (!first) return undefined;
  for (const needed of ["name", "version", "fields"].filter((key) => !child(root, key))) {
    reporter.error("missing-key", first.at, `A credential needs the key ${quoted(needed)}.`);
  }

  const own = resolveObject(root, scope, { topLevel: true });
  const places = findPlaces(own);
  checkPlaces(places, scope);
  const assurance = resolveAssurance(child(root, "assurance"), own, places, scope);
  const claims = resolveClaims(root, own, places.placed, scope);
  const name = readWord(child(root, "name"));
  if (!name) return undefined;
  const credential: Credential = {
    id: deriveId(path, name.at, scope),
    name: name.text,
    typeName: versioned(name.text, path),
    major: parseMajorVersion(path),
    version: text(root, "version") ?? "",
    description: prose(root, "description"),
    mediaType: text(root, "mediaType"),
    claims,
    defaultSubject: resolveDefaultSubject(child(root, "defaultSubject"), places.placed, scope),
    envelope: text(root, "envelope"),
    type: { ...own, rules: [...own.rules, ...assurance.rules] },
    assurance: assurance.record,
    location: name.at,
  };
  checkRuleIds(credential, scope);
  return credential;
}

function deriveId(path: string, at: Credential["location"], { reporter }: Scope): string {
  const id = path.replace(/\.ya?ml$/, "").replaceAll("/", "-");
  const cause = ["index", "runtime", "shared"].includes(id.toLowerCase())
    ? "which the generated files need for themselves"
    : !/^[A-Za-z0-9][\w.-]*$/.test(id) && "which must be letters, digits and dashes";
  if (cause) {
    const message = `This file's path makes the id ${quoted(id)}, ${cause}. Name it like membership/v1.yaml.`;
    reporter.error("invalid-value", at, message);
  }
  return id;
}

function resolveDefaultSubject(
  node: Node | undefined,
  places: readonly Place<Field>[],
  { reporter }: Scope,
): string | undefined {
  const word = readWord(node);
  const isCertain = ({ field, holder }: Place<Field>): boolean =>
    field.required && (!holder || isCertain(holder));
  const usable = places
    .filter((place) => isCertain(place) && place.sensitivity === "public")
    .map(({ name }) => name);
  for (const [, name = ""] of word?.text.matchAll(/<([^<>]+)>/g) ?? []) {
    reporter.oneOf("a required, public field", word && { text: name, at: word.at }, usable);
  }
  return word?.text;
}

function checkRuleIds(credential: Credential, { reporter }: Scope): void {
  const seen = new Map<string, Credential["location"]>();
  for (const rule of listRules(credential.type)) {
    if (RESERVED_RULE_IDS.includes(rule.id)) {
      const message = `${quoted(rule.id)} is the code of a built-in finding, so it cannot be a rule's id. Say what the rule demands, as in "email-is-given".`;
      reporter.error("invalid-value", rule.location, message);
    }
    const first = seen.get(rule.id);
    if (first) {
      const message = `The rule id ${quoted(rule.id)} is already used at ${describeLocation(first)}.`;
      reporter.error("duplicate", rule.location, message);
    }
    seen.set(rule.id, first ?? rule.location);
  }
}
