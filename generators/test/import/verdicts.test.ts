import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mutated } from "../../../test/agreement/mutations.js";
import { built } from "../../../test/agreement/random.js";
import { sample } from "../../../test/agreement/values.js";
import { emitSchemas } from "../../src/emit/schemas/index.js";
import { loadSpec } from "../../src/index.js";
import type { Credential } from "../../src/model/spec.js";
import { listRules } from "../../src/model/types.js";
import { planSpec } from "../../src/plan/index.js";
import { contextFor } from "../compile.js";
import { imported, lintErrors } from "./importing.js";

const SEED = 20310304;
const json = (path: string) => JSON.parse(readFileSync(path, "utf8"));
const peers = process.env.BELTIC_PEER_FILES;

describe.skipIf(!peers)("the published schemas", () => {
  it.each(["developer", "agent"])(
    "%s keeps its verdicts on the examples and on mutations of them",
    async (name) => {
      const folder = join(peers ?? "", "beltic-spec");
      const { ours, theirs, lost, yaml, spec } = await imported(
        json(join(folder, `schemas/${name}-credential-v1.schema.json`)),
      );
      expect(lost.filter(({ pointer }) => !pointer.endsWith("/format"))).toEqual([]);
      expect(lintErrors(yaml)).toEqual([]);

      const { type } = spec.credentials[0] as Credential;
      const examples = readdirSync(join(folder, name))
        .map((file) => json(join(folder, name, file)))
        .map(({ $comment, ...rest }) => rest);
      const mutations = fc.sample(
        built((dice) => mutated(dice.pick(examples), type, dice)),
        { seed: SEED, numRuns: 3000 },
      );
      // The one listed difference that the mutations reach.
      const hasLaxTime = (value: unknown) => /\d[ t]\d\d:|:\d\d\+\d{4}"|:\d\dz"/.test(JSON.stringify(value));
      const values = [...examples, ...mutations.filter((value) => !hasLaxTime(value))];
      const accepted = new Set(values.filter(theirs));
      expect(values.filter((value) => ours(value) !== accepted.has(value))).toEqual([]);
      expect(accepted.size).toBeGreaterThan(200);
    },
  );
});

const { spec: own } = await loadSpec(join(import.meta.dirname, "../../../spec"));
if (!own) throw new Error("The spec does not load.");
const files = emitSchemas(planSpec(own), contextFor());

it.each(own.credentials)("brings $id back from its strict schema", async (original) => {
  const schema = JSON.parse(
    files.find(({ path }) => path === `${original.id}.strict.schema.json`)?.content ?? "",
  );
  const { ours, theirs, lost, spec, yaml } = await imported(schema);
  const copy = spec.credentials[0] as Credential;
  expect(lost).toEqual([]);
  expect(lintErrors(yaml)).toEqual([]);

  const kept = [
    "name",
    "required",
    "absentAs",
    "label",
    "description",
    "category",
    "sensitivity",
    "assurance",
    "nist",
  ] as const;
  const facts = ({ name, claims, assurance, type }: Credential) => [
    name,
    claims,
    assurance,
    type.fields.map((field) => kept.map((key) => field[key])),
  ];
  expect(facts(copy)).toEqual(facts(original));
  const headings = (credential: Credential) =>
    listRules(credential.type).map((rule) => `${rule.id} ${rule.ref} ${rule.severity}`);
  const body = JSON.stringify({ ...schema, "x-beltic": 0 });
  const written = (heading: string) => body.includes(`"rule":"${heading.split(" ")[0]}"`);
  expect(headings(copy).sort()).toEqual(headings(original).filter(written).sort());

  const values = fc.sample(
    built((dice) => mutated(sample(copy.type, dice), copy.type, dice)),
    { seed: SEED, numRuns: 200 },
  );
  expect(values.filter((value) => ours(value) !== theirs(value))).toEqual([]);
});
