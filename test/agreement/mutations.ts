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
  replace(value: unknown): void;
}

/** The credential as JSON would carry it, with one value changed, removed or added. */
export function mutated(credential: unknown, type: Type, dice: Dice): unknown {
  let root = structuredClone(credential);
  const site = dice.pick(sitesIn({ type, value: root, replace: (value) => (root = value) }));
  const options = dice.pick([STRANGERS, nearMisses(site, dice), [sample(site.type, dice)]]);
  site.replace(dice.pick(options));
  return JSON.parse(JSON.stringify(root ?? null));
}

function sitesIn(site: Site): Site[] {
  const { type, value } = site;
  if (typeof value !== "object" || value === null) return [site];
  const items = listForms(type).find((form) => form.kind === "list")?.items;
  const inner = Object.entries(value).flatMap(([key, child]) => {
    const childType = Array.isArray(value) ? items : typeAt(type, key);
    const replace = (other: unknown) => Object.assign(value, { [key]: other });
    return childType ? sitesIn({ type: childType, value: child, replace }) : [];
  });
  return [site, ...inner];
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
