import { canonicalJson } from "@beltic/verify/internal";
import { LifecycleError } from "../errors.js";
import { definitionOf, type Fields } from "../prepare.js";
import { contentsOf, find, isLive, summaryOf, withDependants } from "../store/credentials.js";
import { record } from "../store/log.js";
import { DAY } from "../time.js";
import type { Action } from "./action.js";
import { create, detailsOf } from "./issue.js";
import { manifestOf } from "./manifest.js";
import { resignAll, storedDefinition } from "./resign.js";
import type { Renewed, RenewOptions } from "./types.js";

const USUAL_OVERLAP_DAYS = 30;

export async function renew(
  id: string,
  { manifest, overlapDays, ...options }: RenewOptions,
  action: Action,
): Promise<Renewed> {
  const { database, now } = action;
  const old = find(database, id);
  if (old.revoked_at !== null || old.suspended) {
    throw new LifecycleError(
      "wrong-state",
      `${old.id} is ${old.revoked_at === null ? "suspended" : "revoked"}, so it cannot be renewed.`,
    );
  }
  if (old.renewed_by !== null)
    throw new LifecycleError("wrong-state", `${old.id} has been renewed already, by ${old.renewed_by}.`);

  const { body, form } = contentsOf(database, old);
  const oldDefinition = storedDefinition(old, action);
  const before = manifestOf(body, oldDefinition);
  const definition = manifest === undefined ? oldDefinition : definitionOf(manifest, action.definitions);
  if (definition.name !== oldDefinition.name) {
    throw new LifecycleError(
      "wrong-state",
      `${old.id} is a ${oldDefinition.name}, and the manifest is a ${definition.name}.`,
    );
  }
  const { sdJwt = form.sdJwt, audience = form.audience, holder = form.holder } = options;
  const { issued, body: renewed } = await create(
    manifest ?? before,
    definition,
    { ...options, sdJwt, audience, holder },
    action,
    old,
  );

  // The agents' old tokens name the old credential, so it lasts while they do unless the caller says otherwise.
  const agents = withDependants(database, old).filter((each) => each.line !== old.line && isLive(each, now));
  const days = overlapDays ?? (agents.length > 0 ? Number.POSITIVE_INFINITY : USUAL_OVERLAP_DAYS);
  const overlapEnd = Math.min(old.expires_at, now + Math.round(days * DAY));
  database.run(
    "UPDATE credentials SET renewed_by = ?, overlap_ends_at = ? WHERE number = ?",
    issued.id,
    overlapEnd,
    old.number,
  );

  const previous = summaryOf(find(database, old.id), now);
  const changed = changedFields(before, manifestOf(renewed, definition));
  const details = { ...detailsOf(issued), previous: old.id, overlapEndsAt: previous.overlapEndsAt, changed };
  record(database, now, { action: "renew", credential: issued.id, details });
  record(database, now, { action: "renew", credential: old.id, details: { renewedBy: issued.id } });
  return { ...issued, previous, changed, ...(await resignAll(agents, action, { relink: true })) };
}

function changedFields(before: Fields, after: Fields): string[] {
  return Object.keys({ ...before, ...after }).filter(
    (name) => canonicalJson(before[name] ?? null) !== canonicalJson(after[name] ?? null),
  );
}
