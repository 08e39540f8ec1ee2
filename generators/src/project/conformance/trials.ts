import { randomUUID } from "node:crypto";
import { applyChange, applyPatch, writePointer } from "../../analyse/variants/variant.js";
import { escapeToAscii } from "../../emit/conformance/groups.js";
import { type ConformanceFile, type Findings, findStart } from "./file.js";

export type Answer = Findings | { readonly view: unknown };

/** One request to a port, with the right answer. */
export interface Trial {
  /** The credential's id. */
  readonly type: string;
  readonly about: string;
  readonly expected: Answer;
  /** Writes the request as one line of ASCII. Thousands of them need not be held at once. */
  writeRequest(): string;
}

/** Lists the trials of a file: one for each case, then one for each variant. */
export function listTrials(file: ConformanceFile): Trial[] {
  const { credential: type, cases, groups = [] } = file;
  const ofRules = cases.map(({ rule, outcome, now, expected, credential }) => ({
    type,
    about: `${rule} ${outcome}`,
    expected,
    writeRequest: () =>
      writeLine({ action: "validate", type, now, production: false, strict: false, credential }),
  }));
  const ofVariants = groups.flatMap(({ from, now = file.now, patch, path, variants }) => {
    const start = applyPatch({ from: findStart(file, from), patch });
    return variants.map((variant): Trial => {
      const {
        about,
        profile,
        production = false,
        strict = false,
        errors = [],
        warnings = [],
        view,
      } = variant;
      const isView = profile !== undefined;
      const call = isView
        ? { action: "disclose", type, now, profile }
        : { action: "validate", type, now, production, strict };
      return {
        type,
        about: [isView && `${profile} view`, path && writePointer(path), about].filter(Boolean).join(": "),
        expected: isView ? { view } : { valid: errors.length === 0, errors, warnings },
        writeRequest: () => {
          // `JSON.stringify` has one spelling for each number, so a mark holds the place of any other.
          const mark = variant.json && randomUUID();
          const line = writeLine({
            ...call,
            credential: applyChange(start, path, variant, () => mark) ?? null,
          });
          return mark ? line.replace(`"${mark}"`, () => variant.json ?? "") : line;
        },
      };
    });
  });
  return [...ofRules, ...ofVariants];
}

function writeLine(request: object): string {
  return escapeToAscii(JSON.stringify(request));
}
