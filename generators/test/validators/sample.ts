import { buildDefinitions } from "../../src/emit/typescript/in-memory.js";
import { specFrom } from "../compile.js";

export const NOW = new Date("2031-03-04T12:00:00Z");

/** The definition of a credential with these fields, which are public unless they say otherwise. */
export function sample(fields: Record<string, string>, rest = "") {
  const lines = Object.entries(fields).map(
    ([name, keys]) => `  ${name}: { <<: { sensitivity: public }, type: ${keys} }\n`,
  );
  const [definition] = buildDefinitions(
    specFrom(`name: Sample\nversion: 1.0.0\nfields:\n${lines.join("")}${rest}`),
  );
  return {
    ...definition,
    /** Each error as its code and path. */
    faults: (input, options = {}) =>
      definition.validate(input, { now: NOW, ...options }).errors.map(({ code, path }) => `${code} ${path}`),
    messages: (input) => definition.validate(input, { now: NOW }).errors.map(({ message }) => message),
  };
}
