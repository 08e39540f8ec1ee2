import { createHash, randomBytes } from "node:crypto";
import { sdJwtLayout as layout } from "@beltic/verify/primitives";
import type { CredentialDefinition } from "@beltic/verify/validate";
import { Disclosure } from "@sd-jwt/core";
import { type Fields, refusal } from "./prepare.js";

type Nesting = layout.Nesting;

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const at = (holder: unknown, key: string): unknown =>
  isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;

/** A credential's claims with digests in place of all that a holder may withhold, and the disclosures for them. */
export function conceal(
  body: Fields,
  claims: Fields,
  definition: CredentialDefinition,
): { payload: Fields; disclosures: string[] } {
  const disclosures: string[] = [];
  const digestOf = (text: string): string => createHash("sha256").update(text).digest("base64url");
  const salt = (): string => randomBytes(16).toString("base64url");

  function disclose(name: string | undefined, value: unknown): string {
    const text = new Disclosure(name === undefined ? [salt(), value] : [salt(), name, value]).encode();
    disclosures.push(text);
    return digestOf(text);
  }

  /** Decoys fill every slot that is not used, and sorting hides which digest is whose. */
  function hide(entries: readonly (readonly [string, unknown])[], slots: number): Fields {
    const digests = entries.map(([name, value]) => disclose(name, value));
    while (digests.length < slots) digests.push(digestOf(salt()));
    return { _sd: digests.sort() };
  }

  /** @param views What the profiles see of the value. */
  function nest(value: unknown, views: readonly unknown[], nesting: Nesting | undefined): unknown {
    if (Array.isArray(value) && nesting?.items) {
      const aligned = views
        .filter(Array.isArray)
        .map((view) => ({ view, sources: layout.sourcesOf(view, value, nesting.items) }));
      return value.map((item, index) => {
        const itemViews = aligned.map(({ view, sources }) => view[sources.indexOf(index)]);
        return { "...": disclose(undefined, nest(item, itemViews, nesting.items)) };
      });
    }
    if (isObject(value) && (nesting?.parts || nesting?.items)) {
      const entries = entriesOf(value, views, nesting);
      // A map is padded in steps of the number of fields, which is as many assurance entries as there can be.
      const step = nesting.parts ? slotsOf(nesting.parts) : definition.fields.length;
      return hide(entries, Math.ceil(Math.max(entries.length, 1) / step) * step);
    }
    demandPlain(value);
    // A view of the whole value lacks only the nulls that mean "absent", and a presentation must match it.
    return views.find((view) => typeof view === "object" && view !== null) ?? value;
  }

  function entriesOf(object: Fields, views: readonly unknown[], nesting: Nesting): [string, unknown][] {
    const seen = (key: string): unknown[] =>
      views.map((view) => at(view, key)).filter((value) => value !== undefined);
    const fields = Object.entries(object).filter(([key, value]) => value !== null || seen(key).length > 0);
    const facts = (nesting.parts ?? []).flatMap(({ name, facts = [] }): [string, unknown][] => [
      ...facts.map((fact): [string, unknown] => [fact, seen(fact)[0]]),
      [
        layout.yearMonthName(name),
        seen(name).find((value) => typeof value === "string" && value !== object[name]),
      ],
    ]);
    demandPlain(Object.fromEntries(fields.map(([key]) => [key, true])));
    return [
      ...fields.map(([key, value]): [string, unknown] => [
        key,
        nest(value, seen(key), layout.nestingAt(nesting, key)),
      ]),
      ...facts.filter(([, value]) => value !== undefined),
    ];
  }

  const now = layout.issuanceOf(body, claims, definition);
  const views = definition.profiles.map((profile) => definition.disclose(body, profile, { now }));
  const clear = definition.fields.filter((field) =>
    layout.isAlwaysClear(field, at(body, field.name), definition),
  );
  const exposed = clear.find(
    (field) => field.sensitivity !== "public" || field.parts || field.items || field.facts || field.yearMonth,
  );
  if (exposed) {
    throw refusal(
      "not-withholdable",
      `/${exposed.name}`,
      `${exposed.name} decides validity, so every presentation shows it, but its spec withholds some of it.`,
    );
  }
  const isClear = (name: string): boolean => clear.some((field) => field.name === name);
  const parts = definition.fields.filter(({ name }) => !isClear(name));
  const withholdable = Object.fromEntries(Object.entries(body).filter(([name]) => !isClear(name)));
  const shown = clear.flatMap(({ name }) =>
    at(body, name) == null
      ? []
      : [
          [
            name,
            nest(
              body[name],
              views.map((view) => at(view, name)),
              undefined,
            ),
          ],
        ],
  );
  const vc = {
    ...Object.fromEntries(shown),
    ...hide(entriesOf(withholdable, views, { parts }), slotsOf(parts)),
  };

  const statements = layout.statementsOf(body, definition);
  const facts =
    statements.length > 0
      ? hide(
          statements.filter(([, value]) => value !== undefined),
          statements.length,
        )
      : undefined;
  // Their salts are random, so this order says nothing of the fields.
  return {
    payload: { ...claims, _sd_alg: "sha-256", vc, [layout.FACTS]: facts },
    disclosures: disclosures.sort(),
  };
}

function slotsOf(parts: NonNullable<Nesting["parts"]>): number {
  return Math.max(
    1,
    parts.reduce((sum, { facts = [], yearMonth }) => sum + 1 + facts.length + (yearMonth ? 1 : 0), 0),
  );
}

function demandPlain(value: unknown): void {
  if (typeof value !== "object" || value === null) return;
  const reserved = ["_sd", "_sd_alg", "...", ""].find((key) => Object.hasOwn(value, key));
  if (reserved !== undefined)
    throw refusal("reserved-name", "", `An SD-JWT cannot hold a key named ${JSON.stringify(reserved)}.`);
  Object.values(value).forEach(demandPlain);
}
