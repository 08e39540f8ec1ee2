import { readAsset } from "../assets.js";
import type { Profile, Term, Vocabulary } from "../model/terms.js";
import type { Reporter } from "./diagnostics.js";
import { child, entriesOf, type Node, prose, wordOf, wordsOf } from "./nodes.js";
import { parseFile } from "./parse.js";

export const VOCABULARY_KEYS = ["assuranceLevels", "parties", "nistTags", "profiles"] as const;

export function isVocabularyFile(path: string): boolean {
  return /^vocabulary\.ya?ml$/.test(path);
}

/** The spec's vocabulary, with the default one filling each section that it leaves out. */
export function resolveVocabulary(root: Node | undefined, reporter: Reporter): Vocabulary {
  const path = "defaults/vocabulary.yaml";
  const defaults = parseFile({ path, bytes: readAsset(path) }, reporter);
  const section = (key: (typeof VOCABULARY_KEYS)[number]): Node | undefined =>
    child(root, key) ?? child(defaults, key);
  return {
    assuranceLevels: termsOf(section("assuranceLevels")),
    parties: termsOf(section("parties")),
    nistTags: termsOf(section("nistTags")),
    profiles: profilesOf(section("profiles"), reporter),
  };
}

export function namesOf(terms: readonly Term[]): string[] {
  return terms.map(({ name }) => name);
}

function termsOf(node: Node | undefined): Term[] {
  return entriesOf(node).map(({ key, value }) => ({
    name: key.text,
    description: wordOf(value)?.text.trim(),
  }));
}

function profilesOf(node: Node | undefined, reporter: Reporter): Profile[] {
  const profiles: Profile[] = [];
  for (const { key, value } of entriesOf(node)) {
    const parent = reporter.oneOf(
      "a profile above this one",
      wordOf(child(value, "extends")),
      namesOf(profiles),
    );
    const sees = child(value, "sees");
    const written = wordsOf(sees).map(({ text }) => text);
    profiles.push({
      name: key.text,
      description: prose(value, "description"),
      sees: sees
        ? (["public", "restricted"] as const).filter((sensitivity) => written.includes(sensitivity))
        : (profiles.find(({ name }) => name === parent)?.sees ?? ["public"]),
      extends: parent,
    });
  }
  return profiles;
}
