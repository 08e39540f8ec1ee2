import { isObject, type Nesting, pointerStep, valueAt } from "@beltic/core/runtime";
import { nestingAt } from "@beltic/core/sd-jwt";
import { platform } from "#platform";
import { parseJson } from "../formats/json.js";
import type { Opened } from "./disclosures.js";

/** A list or an object that has a digest with no disclosure: a withheld part, or a decoy. */
export interface Gap {
  /** A JSON Pointer from the credential. */
  readonly pointer: string;
  /** Whether it is a list or a map, whose items nobody can ask for by name. */
  readonly hasItems: boolean;
}

type Path = readonly (string | number)[];

/**
 * Finds the places where a credential may have more than a presentation shows.
 *
 * @param clear The credential as the issuer signed it, with digests.
 */
export function findGaps(clear: unknown, nesting: Nesting, { payload, disclosureAt }: Opened): Gap[] {
  const gaps: Gap[] = [];

  function visit(shown: unknown, inClear: unknown, path: Path, nested: Nesting | undefined): void {
    if (typeof shown !== "object" || shown === null) return;
    const disclosure = disclosureAt(["vc", ...path]);
    const signed = disclosure === undefined ? inClear : readValue(disclosure);
    const pointer = path.map(pointerStep).join("");
    if (Array.isArray(shown) && Array.isArray(signed)) {
      if (shown.length < signed.length) gaps.push({ pointer, hasItems: true });
      const plain = signed.filter((item) => valueAt(item, "...") === undefined).values();
      for (const [index, item] of shown.entries()) {
        const place = [...path, index];
        visit(item, disclosureAt(["vc", ...place]) ? undefined : plain.next().value, place, nested?.items);
      }
    } else if (isObject(signed)) {
      const { _sd: digests = [], ...plain } = signed;
      const opened = Object.keys(shown).length - Object.keys(plain).length;
      if (!Array.isArray(digests) || opened < digests.length)
        gaps.push({ pointer, hasItems: nested?.items !== undefined });
      for (const [key, part] of Object.entries(shown))
        visit(part, valueAt(plain, key), [...path, key], nestingAt(nested, key));
    } else {
      throw new Error("A disclosed value does not have the form in which it was signed.");
    }
  }

  visit(payload.vc, clear, [], nesting);
  return gaps;
}

function readValue(disclosure: string): unknown {
  const parts = parseJson(platform.decodeText(disclosure));
  return Array.isArray(parts) ? parts.at(-1) : undefined;
}
