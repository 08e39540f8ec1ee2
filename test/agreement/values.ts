import { allOf, type Condition, negate, type Rule } from "../../generators/src/model/conditions.js";
import { concrete, listChildren, type ObjectType, type Type } from "../../generators/src/model/types.js";
import { isNullable, listClauses, needsKey } from "../../generators/src/plan/index.js";
import type { Dice } from "./random.js";
import { type Box, force, holds } from "./steering.js";
import { stringsOf } from "./strings.js";

const REPAIR_ROUNDS = 8;

/** A value of sound structure that tries to keep every rule but `target`, which it tries to break. */
export function sample(type: Type, dice: Dice, target?: Rule): unknown {
  const form = concrete(type);
  const wanted = target && leadsTo(type, target) ? target : undefined;
  switch (form.kind) {
    case "string":
      return dice.pick(stringsOf(form));
    case "number": {
      const low = form.minimum ?? Math.min(-10, form.maximum ?? 0);
      const high = form.maximum ?? Math.max(low, 0) + 100;
      const inside = low + ((high - low) * dice.between(0, 100)) / 100;
      return dice.pick([low, high, form.integer ? Math.floor(inside) : inside]);
    }
    case "boolean":
      return dice.chance(0.5);
    case "enum":
      return dice.pick(form.values).value;
    case "any":
      return structuredClone(dice.pick([0, false, "", "text", [], [null], { a: { b: 1 } }]));
    case "union": {
      const options = form.alternatives.filter((option) => !wanted || leadsTo(option.type, wanted));
      return sample(dice.pick(options).type, dice, wanted);
    }
    case "list": {
      const least = Math.max(form.minItems ?? 0, wanted ? 1 : 0);
      const length = dice.between(least, Math.min(form.maxItems ?? Infinity, least + 2));
      const items = Array.from({ length }, (_, index) => {
        const values = form.startsWith?.[index];
        if (values) return dice.pick(values);
        return form.nullItems && dice.chance(0.2) ? null : sample(form.items, dice, wanted);
      });
      return form.unique ? [...new Map(items.map((item) => [JSON.stringify(item), item])).values()] : items;
    }
    case "map":
      return wanted || dice.chance(0.4) ? { someKey: sample(form.items, dice, wanted) } : {};
    case "object":
      return sampleObject(form, dice, wanted);
  }
}

function sampleObject(type: ObjectType, dice: Dice, target?: Rule): unknown {
  const value: Record<string, unknown> = {};
  const fullness = dice.pick([0.2, 0.5, 0.9]);
  for (const field of type.fields) {
    if (needsKey(field) || dice.chance(fullness) || (target && leadsTo(field.type, target))) {
      value[field.name] = sample(field.type, dice, target);
    } else if (isNullable(field) && dice.chance(0.2)) value[field.name] = null;
  }
  if (type.others && dice.chance(0.4)) value.someKey = sample(type.others, dice);
  const goals = type.rules.map((rule) =>
    rule === target
      ? allOf([rule.when ?? allOf([]), negate(dice.pick(listClauses(rule.demands)))])
      : toKept(rule),
  );
  const box: Box = { type, value };
  const draw = (inner: Type) => sample(inner, dice);
  for (let round = 0; round < REPAIR_ROUNDS; round++) {
    for (const goal of goals) force(goal, box, dice, draw);
    if (goals.every((goal) => holds(goal, value))) return value;
  }
  const breach = target && goals[type.rules.indexOf(target)];
  if (breach) force(breach, box, dice, draw);
  return value;
}

const kept = new WeakMap<Rule, Condition>();

/** The condition under which a rule is not broken. */
function toKept(rule: Rule): Condition {
  const condition = kept.get(rule) ?? negate(allOf([rule.when ?? allOf([]), negate(rule.demands)]));
  kept.set(rule, condition);
  return condition;
}

function leadsTo(type: Type, rule: Rule): boolean {
  return (
    (type.kind === "object" && type.rules.includes(rule)) ||
    listChildren(type).some((child) => leadsTo(child, rule))
  );
}
