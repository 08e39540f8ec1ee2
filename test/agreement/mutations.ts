import { listForms, type Type } from "../../generators/src/model/types.js";
import type { Dice } from "./random.js";
import { isRecord, typeAt } from "./steering.js";
import { sample } from "./values.js";

const STRANGERS = [null, null, undefined, undefined, true, "true", 0, -1, 1.5, "", "text", [], [null], {}];

const NEAR_FORMATS = [
  ...["2031-03-04T10:00:00+0200", "2031-03-04 10:00:00Z", "2031-03-04t10:00:00z", "2031-03-04T10:00:00"],
  ...["2025-02-30", "2100-02-29", "21/11/2025", "UK", "us", "P", "name@localhost", "ftp://a.example", "1.0"],
];

interface Site {
  readonly type: Type;
  readonly value: unknown;
  readonly path: readonly string[];
}

/** The credential as JSON would carry it, with one value changed, removed or added. */
export function mutated(credential: unknown, type: Type, dice: Dice): unknown {
  const site = dice.pick(listSites({ type, value: credential, path: [] }));
  const options = dice.pick([STRANGERS, nearMisses(site, dice), [sample(site.type, dice)]]);
  return JSON.parse(JSON.stringify(replaceAt(credential, site.path, dice.pick(options)) ?? null));
}

function listSites(site: Site, sites: Site[] = []): Site[] {
  const { type, value, path } = site;
  sites.push(site);
  if (typeof value !== "object" || value === null) return sites;
  const items = listForms(type).find((form) => form.kind === "list")?.items;
  for (const [key, child] of Object.entries(value)) {
    const childType = Array.isArray(value) ? items : typeAt(type, key);
    if (childType) listSites({ type: childType, value: child, path: [...path, key] }, sites);
  }
  return sites;
}

/** Copies a value with the part at a path replaced. What is not on the path is shared. */
export function replaceAt(holder, [key, ...rest]: readonly string[], part: unknown): unknown {
  if (key === undefined) return part;
  const copy = Array.isArray(holder) ? [...holder] : { ...holder };
  return Object.assign(copy, { [key]: replaceAt(holder[key], rest, part) });
}

function nearMisses({ type, value }: Site, dice: Dice): unknown[] {
  const form = dice.pick(listForms(type));
  if (isRecord(value))
    return [{ ...value, stranger: 1 }, { ...value, stranger: null }, { ...value, isPrototypeOf: 1 }, [value]];
  switch (form.kind) {
    case "string":
    case "enum": {
      const text = String(value);
      const limits = form.kind === "string" ? [(form.minLength || 1) - 1, (form.maxLength ?? 0) + 1] : [];
      const altered = [`${text}\n`, ` ${text}`, text.toUpperCase(), text.slice(1), text.slice(0, -1)];
      return [...altered, ...limits.map((length) => "🚢".repeat(length)), dice.pick(NEAR_FORMATS)];
    }
    case "number":
      return [(form.minimum ?? 0) - 1, (form.maximum ?? 0) + 1, Number(value) + 0.5, String(value)];
    case "list": {
      const lengths = [(form.minItems || 1) - 1, (form.maxItems ?? 1) + 1];
      const item = sample(form.items, dice);
      return [
        [item, item],
        ...lengths.map((length) => Array.from({ length }, () => sample(form.items, dice))),
      ];
    }
    default:
      return STRANGERS;
  }
}
