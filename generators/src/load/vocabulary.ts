import type { Profile, Term, Vocabulary } from "../model/terms.js";
import { readDefaults } from "./defaults.js";
import type { Reporter } from "./diagnostics.js";
import { child, type Node, prose, readEntries, readWord, readWords } from "./nodes.js";

export const VOCABULARY_KEYS = ["assuranceLevels", "parties", "nistTags", "profiles"] as const;

export function isVocabularyFile(path: string): boolean {
  return /^vocabulary\.ya?ml$/.test(path);
}

/** Resolves the spec's vocabulary, with the default one filling each section that it leaves out. */
export function resolveVocabulary(root: Node | undefined, reporter: Reporter): Vocabulary {
  const defaults = readDefaults("defaults/vocabulary.yaml", reporter);
  const section = (key: (typeof VOCABULARY_KEYS)[number]): Node | undefined =>
    child(root, key) ?? child(defaults, key);
  return {
    assuranceLevels: readTerms(section("assuranceLevels")),
    parties: readTerms(section("parties")),
    nistTags: readTerms(section("nistTags")),
    profiles: resolveProfiles(section("profiles"), reporter),
  };
}

export function listNames(terms: readonly Term[]): string[] {
  return terms.map(({ name }) => name);
}

function readTerms(node: Node | undefined): Term[] {
  return readEntries(node).map(({ key, value }) => ({
    name: key.text,
    description: readWord(value)?.text.trim(),
  }));
}

function resolveProfiles(node: Node | undefined, reporter: Reporter): Profile[] {
  const profiles: Profile[] = [];
  for (const { key, value } of readEntries(node)) {
    const parent = reporter.oneOf(
      "a profile above this one",
      readWord(child(value, "extends")),
      listNames(profiles),
    );
    const sees = child(value, "sees");
    const written = readWords(sees).map(({ text }) => text);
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
