import { quoted } from "../../load/diagnostics.js";
import { listParts } from "../../load/parts.js";
import {
  type LinkedPlan,
  type Location,
  listMembers,
  listOutcomes,
  type Projection,
  type Spec,
} from "../../plan/index.js";
import type { Remark } from "./remark.js";

/** Reports a `sensitivity` or an override that would show a field, but never applies, because the object around it is hidden. */
export function lintHiddenParts({ credentials, vocabulary }: Spec, plan: LinkedPlan): Remark[] {
  const applied = new Map(vocabulary.profiles.map(({ name }) => [name, findApplied(plan, name)]));
  const applies = (at: Location, profiles = vocabulary.profiles): boolean =>
    profiles.some(({ name }) => applied.get(name)?.has(toKey(at)));

  return listParts(credentials).flatMap(({ field, outer }) => {
    const { name, sensitivity, disclose, location } = field;
    const warn = (what: string, profile: string, at: Location): Remark => ({
      code: "hidden-part",
      severity: "warning",
      message: `${what} never applies, because ${profile} does not see the object that holds ${quoted(name)}. Move the field out of that object, or name it in a "keep" there: disclose: { ${profile}: { keep: [${name}] } }.`,
      at,
    });
    const overrides = [...disclose]
      .filter(([, override]) => override.action.kind !== "hide" && !applies(override.location))
      .map(([profile, override]) => warn("This override", profile, override.location));
    const readers = vocabulary.profiles.filter(
      ({ sees }) => sees.some((each) => each === sensitivity) && !sees.some((each) => each === outer),
    );
    if (!readers[0] || applies(location, readers)) return overrides;
    return [warn(`"sensitivity: ${sensitivity}"`, readers[0].name, location), ...overrides];
  });
}

function toKey({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** Finds the overrides that decide something for a profile, and the fields that it sees or that those decide. */
function findApplied({ credentials }: LinkedPlan, profile: string): Set<string> {
  const applied = new Set<string>();
  const reached = new Set<Projection | undefined>(
    credentials.map(({ views }) => views.find((view) => view.profile === profile)?.projection),
  );
  // The loop also visits what is added on the way.
  for (const projection of reached) {
    if (projection && "each" in projection) reached.add(projection.each);
    if (projection?.kind === "union")
      for (const each of projection.alternatives) reached.add(each.projection);
    for (const member of projection?.kind === "object" ? listMembers(projection) : []) {
      const shown = listOutcomes(member).flatMap((each) => (each.kind === "value" ? each.projection : []));
      for (const each of shown) reached.add(each);
      if (member.override) applied.add(toKey(member.override.location));
      if (member.override || shown.length > 0) applied.add(toKey(member.field.location));
    }
  }
  return applied;
}
