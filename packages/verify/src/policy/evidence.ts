import {
  entryLevel,
  findField,
  listEntryNames,
  overallLevel,
  readField,
  readPath,
} from "@beltic/core/definitions";
import { type JsonObject, pointerStep, valueAt, withholds } from "@beltic/core/runtime";
import { exceptionsName, OVERALL_ASSURANCE, type Side } from "@beltic/core/sd-jwt";
import type { CredentialDefinition } from "../generated/index.js";
import type { Shown } from "../sd-jwt/shown.js";

/** What a policy is applied to. */
export interface Evidence {
  readonly definition: CredentialDefinition;
  readonly body: JsonObject;
  /** Set for a presentation. */
  readonly shown?: Shown;
}

/** The lowest and the highest place among the assurance levels that the evidence allows. -1 is no level. */
export type Ranks = readonly [lowest: number, highest: number];

function mayWithhold({ body, shown }: Evidence, path: readonly string[]): boolean {
  if (!shown) return false;
  return withholds(body, path.map(pointerStep).join(""), (_, pointer) => shown.gaps.includes(pointer));
}

/** Ranks the assurance of the credential as a whole. */
export function rankOverall(evidence: Evidence): Ranks {
  const { definition, body, shown } = evidence;
  const levels: readonly unknown[] = definition.assurance?.levels ?? [];
  const rank = levels.indexOf(overallLevel(body, definition));
  if (!definition.assurance?.overall.some((path) => mayWithhold(evidence, path))) return [rank, rank];
  const stated = shown?.facts[OVERALL_ASSURANCE];
  if (stated !== undefined) return [levels.indexOf(stated), levels.indexOf(stated)];
  // The lowest level counts, so a withheld one can only lower one that is shown.
  return rank < 0 ? [-1, levels.length - 1] : [0, rank];
}

/** Ranks the assurance that is recorded for a field: that of the nearest entry, or else the overall level. */
function rankRecorded(evidence: Evidence, name: string): Ranks {
  const { definition, body, shown } = evidence;
  if (!definition.assurance) return [-1, -1];
  const { entries, level } = definition.assurance;
  const levels: readonly unknown[] = definition.assurance.levels;
  const field = listEntryNames(name, definition).find(
    (each) => entryLevel(body, each, definition) != null || mayWithhold(evidence, [...entries, each, level]),
  );
  const [lowest, highest] = rankOverall(evidence);
  if (field === undefined) return [lowest, highest];
  const entry = entryLevel(body, field, definition);
  if (entry != null) return [levels.indexOf(entry), levels.indexOf(entry)];

  // The entry may be withheld, so each side of the overall level stays open until the issuer rules it out.
  const sensitivity = findField(definition, field)?.sensitivity ?? "";
  const isListed = (side: Side): boolean | undefined => {
    const exceptions = shown?.facts[exceptionsName(side, sensitivity)];
    return Array.isArray(exceptions) ? exceptions.includes(field) : undefined;
  };
  const top = levels.length - 1;
  if (isListed("below")) return [0, highest - 1];
  if (isListed("above")) return [lowest + 1, top];
  return [
    isListed("below") === false ? lowest : Math.min(lowest, 0),
    isListed("above") === false ? highest : top,
  ];
}

/**
 * Ranks a field's assurance for the spec's minimums. A field that is shown without an entry cannot rise above the
 * overall level: its holder could have shown the entry, and must not gain by leaving open that there is one.
 */
export function rankForMinimum(evidence: Evidence, field: string): Ranks {
  const { definition, body } = evidence;
  const [lowest, highest] = rankRecorded(evidence, field);
  const [, overall] = rankOverall(evidence);
  const { parts, items, sensitivity } = findField(definition, field) ?? {};
  // A profile that sees only a remnant of a field does not see its entry.
  const mayBeRemnant = sensitivity !== "public" && (parts ?? items) !== undefined;
  const isCapped = readField(body, field, definition) != null && !mayBeRemnant && lowest <= overall;
  return [lowest, isCapped ? Math.min(highest, overall) : highest];
}

/** Ranks a field's assurance for a policy: what is recorded, but no more than its spec's `limitedBy` allows. */
export function rankForPolicy(evidence: Evidence, field: string): Ranks {
  const { definition, body } = evidence;
  if (readField(body, field, definition) == null) return [-1, -1];
  const [lowest, highest] = rankRecorded(evidence, field);
  const { assuranceLimit: limit, path = [] } = findField(definition, field) ?? {};
  if (!limit) return [lowest, highest];
  const levels: readonly unknown[] = definition.assurance?.levels ?? [];
  const beside = [...path.slice(0, -1), limit.field];
  const source = readPath(body, beside);
  if (source != null) {
    const cap = levels.indexOf(valueAt(limit.levels, String(source)));
    return [Math.min(lowest, cap), Math.min(highest, cap)];
  }
  const caps = mayWithhold(evidence, beside) ? Object.values(limit.levels) : [];
  return [Math.min(lowest, ...caps.map((cap) => levels.indexOf(cap))), highest];
}
