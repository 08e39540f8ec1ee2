import { createHash, randomBytes, randomInt } from "node:crypto";
import { listFields, listOutwards, pointToField, readPath } from "@beltic/core/definitions";
import type { NestedField, Nesting } from "@beltic/core/runtime";
import { isObject, pointerStep } from "@beltic/core/runtime";
import * as layout from "@beltic/core/sd-jwt";
import { hasW3cForm, IDENTIFYING_MEMBERS, VALIDITY_MEMBERS } from "@beltic/core/tokens";
import type { CredentialDefinition } from "@beltic/verify/validate";
import { Disclosure } from "@sd-jwt/core";
import { buildPayload } from "./payload.js";
import { type Fields, refusal } from "./prepare.js";

type Entry = readonly [name: string, value: unknown];
/** What the profiles see of a value. */
type Views = readonly unknown[];

/** A list is padded with decoys to the next multiple of this. */
const LIST_STEP = 8;

const hash = (text: string): string => createHash("sha256").update(text).digest("base64url");
const salt = (): string => randomBytes(16).toString("base64url");
const decoy = (): string => hash(salt());

/** Puts digests in place of all that a holder may withhold, and gives the claims with their disclosures. */
export function conceal(
  body: Fields,
  claims: Fields,
  definition: CredentialDefinition,
): { payload: Fields; disclosures: string[] } {
  const disclosures: string[] = [];

  function disclose(content: Entry | readonly [item: unknown]): string {
    const text = new Disclosure([salt(), ...content]).encode();
    disclosures.push(text);
    return hash(text);
  }

  /** Replaces entries with their digests. Decoys fill the unused slots, and sorting hides which digest is whose. */
  function hide(entries: readonly Entry[], slots: number): Fields {
    const digests = entries.filter(([, value]) => value !== undefined).map(disclose);
    while (digests.length === 0 || digests.length % slots !== 0) digests.push(decoy());
    return { _sd: digests.sort() };
  }

  function nest(value: unknown, views: Views, nesting: Nesting | undefined, path: string): unknown {
    if (Array.isArray(value) && nesting?.items) {
      const ofItems = layout.alignViews(value, views, nesting.items);
      if (!ofItems) {
        throw refusal(
          "not-withholdable",
          path,
          "A profile's view of an item in this list fits an item that is hidden from it too, so a presentation could show the wrong one. Give the alternatives a shown field that tells them apart.",
        );
      }
      const digests = ofItems.map((seen, index) =>
        disclose([nest(value[index], seen, nesting.items, path + pointerStep(index))]),
      );
      // At random places, so that a gap between two shown items does not tell of a hidden one.
      do digests.splice(randomInt(digests.length + 1), 0, decoy());
      while (digests.length % LIST_STEP !== 0);
      return digests.map((digest) => ({ "...": digest }));
    }
    if (isObject(value) && (nesting?.parts || nesting?.items)) {
      // A map is padded in steps of the number of fields, which is as many assurance entries as there can be.
      const slots = nesting.parts
        ? countSlots(nesting.parts)
        : listFields(definition).filter(({ assured }) => assured).length;
      return hide(listEntries(value, views, nesting, path), slots);
    }
    demandPlain(value);
    // A view of the whole value lacks only the nulls that mean "absent", and a presentation must match it.
    return views.find((view) => typeof view === "object" && view !== null) ?? value;
  }

  function listEntries(object: Fields, views: Views, nesting: Nesting, path: string): Entry[] {
    const seen = (key: string): unknown[] => layout.viewsAt(views, key);
    demandPlainKeys(object);
    const fields = Object.entries(object)
      .filter(([key, value]) => value !== null || seen(key).length > 0)
      .map(
        ([key, value]): Entry => [
          key,
          nest(value, seen(key), layout.nestingAt(nesting, key), path + pointerStep(key)),
        ],
      );
    const facts = (nesting.parts ?? []).flatMap(({ name, facts = [], yearMonth }): Entry[] => [
      ...facts.map((fact): Entry => [fact, seen(fact)[0]]),
      [layout.yearMonthName(name), yearMonth && seen(name).find((value) => value !== object[name])],
    ]);
    return [...fields, ...facts];
  }

  /** Keeps the fields of an object that every presentation shows in the clear, and hides the rest. */
  function open(object: Fields, views: Views, all: NonNullable<Nesting["parts"]>, path: string): Fields {
    const findClear = (key: string): Clear | undefined => clear.get(path + pointerStep(key));
    const shown = all.flatMap(({ name, parts }): Entry[] => {
      const [field, value] = [findClear(name), object[name]];
      if (!field || !Object.hasOwn(object, name) || (value === null && !field.required)) return [];
      const [seen, at] = [layout.viewsAt(views, name), path + pointerStep(name)];
      const isOpened = !field.isWhole && parts && isObject(value);
      return [[name, isOpened ? open(value, seen, parts, at) : nest(value, seen, undefined, at)]];
    });
    const parts = all.filter(({ name }) => !findClear(name));
    const rest = Object.fromEntries(Object.entries(object).filter(([name]) => !findClear(name)));
    return {
      ...Object.fromEntries(shown),
      ...hide(listEntries(rest, views, { parts }, path), countSlots(parts)),
    };
  }

  const now = layout.readIssuanceTime(body, claims, definition);
  const views = definition.profiles.map((profile) => definition.disclose(body, profile, { now }));
  const clear = listClearFields(body, views, definition);
  const signed = open(body, views, definition.fields, "");

  const statements = layout.listStatements(body, definition);
  const facts = statements.length > 0 ? hide(statements, statements.length) : undefined;
  // Their salts are random, so this order says nothing of the fields.
  return {
    payload: buildPayload(body, { ...claims, _sd_alg: "sha-256", [layout.FACTS]: facts }, definition, signed),
    disclosures: disclosures.sort(),
  };
}

/** A field that is in the clear: all of it, or just enough of an object to hold another such field. */
interface Clear {
  readonly required: boolean;
  readonly isWhole: boolean;
}

/** Finds the fields that every presentation shows, by JSON Pointer. Every profile must be allowed to see each. */
function listClearFields(body: Fields, views: Views, definition: CredentialDefinition): Map<string, Clear> {
  const isHidden = ({ path }: NestedField): boolean =>
    readPath(body, path) != null && views.some((view) => readPath(view, path) === undefined);
  const isWithheld = (field: NestedField): boolean =>
    listOutwards(definition, field.name).some((each) => isHidden(each) || each.facts !== undefined) ||
    Boolean(field.parts || field.items || field.yearMonth);
  const fields = listFields(definition);
  const deciding = fields.filter((field) =>
    layout.isAlwaysClear(field, readPath(body, field.path), definition),
  );
  const withheld = deciding.find(isWithheld)?.name;
  if (withheld !== undefined) {
    throw refusal(
      "not-withholdable",
      pointToField(definition, withheld),
      `${withheld} decides validity, so every presentation shows it, but its spec withholds it from a profile.`,
    );
  }
  // A holder could otherwise withhold a date that has passed. One that the spec keeps from a profile stays private.
  const isAdvised = (name: string): boolean =>
    VALIDITY_MEMBERS.has(name) || (hasW3cForm(definition) && IDENTIFYING_MEMBERS.includes(name));
  const advised = fields.filter(
    (field) => isAdvised(field.name) && field.sensitivity === "public" && !isWithheld(field),
  );
  const whole = [...deciding, ...advised];
  return new Map(
    whole
      .flatMap(({ name }) => listOutwards(definition, name))
      .map((field) => [
        pointToField(definition, field.name),
        { required: field.required, isWhole: whole.includes(field) },
      ]),
  );
}

function countSlots(parts: NonNullable<Nesting["parts"]>): number {
  return Math.max(
    1,
    parts.reduce((sum, { facts = [], yearMonth }) => sum + 1 + facts.length + (yearMonth ? 1 : 0), 0),
  );
}

function demandPlain(value: unknown): void {
  if (typeof value !== "object" || value === null) return;
  demandPlainKeys(value);
  Object.values(value).forEach(demandPlain);
}

function demandPlainKeys(object: object): void {
  const reserved = ["_sd", "_sd_alg", "...", ""].find((key) => Object.hasOwn(object, key));
  if (reserved !== undefined)
    throw refusal("reserved-name", "", `An SD-JWT cannot hold a key named ${JSON.stringify(reserved)}.`);
}
