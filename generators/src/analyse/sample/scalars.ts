import { kebabCase } from "../../model/names.js";
import type { Format, NumberType, ScalarType, StringType } from "../../plan/index.js";
import { dateText } from "../solver/ordering.js";
import { isOfType, SAMPLES } from "../solver/strings.js";
import type { Random } from "./random.js";

const WORDS = ["alder", "birch", "cedar", "elm", "hazel", "juniper", "larch", "maple", "rowan", "willow"];
const USUAL_CODES = ["US", "DE", "GB", "JP", "BR", "USA", "DEU", "GBR", "JPN", "BRA", "en", "de", "es", "ja"];
const ALPHABETS = ["abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789"];
/** Each change to a text is tested against its pattern, so a long one keeps its end. */
const MOST_VARIED = 128;

/** Makes up a likely value for a field of this name. It may miss the type's limits, so the caller checks it. */
export function guessScalar(type: ScalarType, name: string, random: Random, now: number): unknown {
  switch (type.kind) {
    case "boolean":
      return random.next() < 0.5;
    case "enum":
      return random.pick(type.values)?.value;
    case "number":
      return type.values ? random.pick(type.values) : guessNumber(type, random);
    case "string":
      if (type.suggestions?.length) return random.pick(type.suggestions);
      return type.format ? guessFormatted(type.format, name, random, now) : guessText(type, name, random);
  }
}

function guessNumber({ integer, minimum, maximum, multipleOf }: NumberType, random: Random): number {
  const step = multipleOf ?? (integer ? 1 : 0.1);
  const span = Math.max(100, step * 10);
  const least = minimum ?? (maximum === undefined || maximum > 0 ? 0 : maximum - span);
  const steps = random.between(Math.ceil(least / step), Math.floor((maximum ?? least + span) / step));
  // Rounding takes away what binary fractions add, and the sum turns -0 into 0.
  return Number((steps * step).toPrecision(15)) + 0;
}

function guessText({ minLength = 0, maxLength }: StringType, name: string, random: Random): string {
  const text = `Example ${kebabCase(name).replaceAll("-", " ") || "text"} ${random.between(1, 999)}`;
  return text.padEnd(Math.min(minLength, 100_000), `. ${text}`).slice(0, maxLength).replace(/ $/, ".");
}

function guessFormatted(format: Format, name: string, random: Random, now: number): string | undefined {
  if ("codes" in format) {
    const usual = USUAL_CODES.filter((code) => format.codes.includes(code));
    return random.pick(usual.length > 0 ? usual : format.codes);
  }
  const host = `${random.pick(WORDS)}-${random.between(1, 99_999)}.example`;
  switch (format.name) {
    case "date":
    case "date-time":
      return dateText(guessInstant(kebabCase(name), random, now), format.name);
    case "time":
      return dateText(random.between(0, 95) * 900_000, "date-time").slice(11);
    case "duration":
      return `P${random.between(1, 90)}D`;
    case "email":
      return `contact@${host}`;
    case "uri":
    case "url":
      return `https://${host}`;
    case "uuid":
      return random.uuid();
    case "did":
      return `did:web:${host}`;
    case "did-url":
      return `did:web:${host}#key-1`;
    case "semver":
      return `${random.between(1, 4)}.${random.between(0, 9)}.${random.between(0, 9)}`;
    default:
      return random.pick(SAMPLES[format.name] ?? []);
  }
}

/** Gives a whole second in the last weeks, unless the name speaks of a birth or of an end. */
function guessInstant(name: string, random: Random, now: number): number {
  const daysAway = (least: number, most: number): number =>
    (Math.floor(now / 1000) + random.between(least * 86_400, most * 86_400)) * 1000;
  if (/\b(birth|born)/.test(name)) return daysAway(-70 * 365, -16 * 365);
  return /\b(expir|until\b|ends?\b)/.test(name) ? daysAway(30, 365) : daysAway(-28, -1);
}

/** Changes the letters and digits of a text at random, wherever its type allows that. */
export function varyText(text: string, type: StringType, random: Random): string {
  const characters = [...text];
  for (const [index, character] of characters.slice(0, MOST_VARIED).entries()) {
    const alphabet = ALPHABETS.find((each) => each.includes(character)) ?? character;
    characters[index] = alphabet === character ? character : (random.pick(alphabet) ?? character);
    if (!isOfType(characters.join(""), type)) characters[index] = character;
  }
  return characters.join("");
}
