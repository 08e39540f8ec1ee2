import { readdirSync } from "node:fs";
import { agentCredential, basicPerson, proofOfAge } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { EXAMPLES, readExample, validatorsOf } from "./variants.js";

const examples = [agentCredential, basicPerson, proofOfAge].flatMap((definition) => {
  const folder = definition.id.replace(/-v\d+$/, "");
  return readdirSync(new URL(folder, EXAMPLES)).map((file) => ({ definition, path: `${folder}/${file}` }));
});

describe.each(examples)("$path", ({ definition, path }) => {
  const { validate, findings } = validatorsOf(definition);
  const saved = readExample(path);
  const credential = saved.credentialSubject ?? saved;

  it("has no finding, even in production", () => {
    expect(findings(credential, { production: true })).toEqual([]);
  });

  it("is still valid long after it lapses", () => {
    expect(validate(credential, { now: new Date("2126-01-01T00:00:00Z") }).errors).toEqual([]);
  });
});
