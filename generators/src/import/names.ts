import { basename } from "node:path";
import { kebabCase, pascalCase } from "../model/names.js";

const LONGEST_NAME = 40;

/** The Latin letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
};

/** Makes a PascalCase name from as many of a text's first words as fit. It is empty if the text has no Latin letter or digit. */
export function makeName(text: string): string {
  const plain = text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/\p{L}/gu, (letter) => PLAIN_LETTERS[letter.toLowerCase()] ?? letter);
  let length = 0;
  for (const word of kebabCase(plain).split("-")) {
    if (length + word.length > LONGEST_NAME) break;
    length += word.length;
  }
  return pascalCase(plain).slice(0, length || LONGEST_NAME);
}

/** Gives a file's own name, without `.schema.json` and the like. */
export function nameAfterFile(path: string): string {
  return basename(path).replace(/([.-]v\d+)?([.-]schema)?\.\w+$/, "");
}
