import { Rejection } from "../results/rejection.js";

/** What is commonly sent in a token's place. The first that matches is the cause, and none quotes the input. */
const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^(?:Bearer)?$/i, "There is no token: the input is empty."],
  [
    /^(?:undefined|null|\[object \w+\])$/,
    "There is no token: a missing value or an object was turned into text in its place.",
  ],
  [/^["']/, "The token is in quotes. Take them off, or parse the JSON that holds it."],
  [/^\[/, "This is a list. Verify one credential at a time."],
  [/^</, "This is HTML or XML, not a token."],
  [/^-----BEGIN /, "This is a key or a certificate in PEM, not a token."],
  [/^(?:https?|did):/, "This is a URL or a DID, not a token."],
  [/^[\w:-]{1,20} +(?:Bearer +)?eyJ/i, "Something stands before the token. Only Bearer may."],
  [/^eyJ\S*\s/, "The token has a space or a line break inside it. Give one token, on one line."],
  [/^eyJ[\w-]*(?:\.[\w-]*){4}$/, "This is an encrypted token (a JWE). Decrypt it first."],
];

/** Makes the rejection for text that is recognisably something other than a compact token. */
export function explainText(text: string): Rejection | undefined {
  const mistake = MISTAKES.find(([pattern]) => pattern.test(text));
  return mistake && new Rejection("malformed", mistake[1]);
}

/** Says what is wrong with input that is neither text nor a JSON object. */
export function explainValue(input: unknown): string | undefined {
  if (input == null) return `There is no token: the input is ${input}.`;
  if (Array.isArray(input)) return "A token is text, and this is a list. Verify one credential at a time.";
  if (ArrayBuffer.isView(input) || input instanceof ArrayBuffer)
    return "A token is text, and this is bytes. Decode them first.";
  if (input instanceof Promise) return "A token is text, and this is a promise. Await it first.";
  return typeof input === "object" ? undefined : `A token is text, and this is a ${typeof input}.`;
}
