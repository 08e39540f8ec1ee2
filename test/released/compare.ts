/**
 * Compares today's compiler with a release's, at more length than a test can: `npm run compare -- CHECKOUT` in test/,
 * with a built checkout of the release. Both compile the release's own specs. It exits with 1 on any difference.
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { buildDefinitions, loadSpec } from "@beltic/generators";
import fc from "fast-check";
import { mutated } from "../agreement/mutations.js";
import { built } from "../agreement/random.js";
import { sample } from "../agreement/values.js";

const COUNT = 20_000;
const now = new Date("2031-03-04T10:00:00Z");
const [release, today] = [resolve(process.argv[2]), join(import.meta.dirname, "../..")];
const scratch = mkdtempSync(join(tmpdir(), "beltic-"));
writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');

async function generate(checkout: string, spec: string) {
  const out = mkdtempSync(join(scratch, "out-"));
  execFileSync(process.execPath, [
    join(checkout, "packages/cli/bin/beltic.js"),
    "generate",
    "--spec",
    spec,
    "--out",
    out,
  ]);
  const documents = readdirSync(join(out, "schemas")).map((name) => {
    const { $comment, ...content } = JSON.parse(readFileSync(join(out, "schemas", name), "utf8"));
    return [name, content];
  });
  return { documents: Object.fromEntries(documents), ...(await import(join(out, "validators/index.ts"))) };
}

function answer({ validate, disclose, profiles }, input) {
  const results = [{}, { production: true }, { strict: true }].map((options) =>
    validate(input, { now, ...options }),
  );
  return { results, views: profiles.map((profile) => disclose(input, profile, { now })) };
}

for (const folder of ["spec", "generators/test/fixtures/harbour"]) {
  const path = join(release, folder);
  const [old, current, { spec }] = [
    await generate(release, path),
    await generate(today, path),
    await loadSpec(path),
  ];
  const inMemory = buildDefinitions(spec);
  const files = Object.keys(old.documents).filter((name) => !name.endsWith(".conformance.json"));
  const differences = files.filter(
    (name) => !isDeepStrictEqual(old.documents[name], current.documents[name]),
  );

  const inputs = built((dice) => {
    const index = dice.between(0, spec.credentials.length - 1);
    const { type } = spec.credentials[index];
    let input = sample(
      type,
      dice,
      type.rules.length > 0 && dice.chance(0.3) ? dice.pick(type.rules) : undefined,
    );
    for (let count = dice.between(-1, 3); count > 0; count--) input = mutated(input, type, dice);
    return { index, input };
  });
  let valid = 0;
  for (const { index, input } of fc.sample(inputs, { seed: 13, numRuns: COUNT })) {
    const [expected, ...others] = [old.credentials, current.credentials, inMemory].map((each) =>
      answer(each[index], input),
    );
    valid += Number(expected.results[0].valid);
    const found = others.find((other) => !isDeepStrictEqual(other, expected));
    if (found) differences.push(JSON.stringify({ input, expected, found }));
  }
  console.log(
    `${folder}: ${files.length} files and ${COUNT} credentials (${valid} valid), ${differences.length} differences`,
  );
  for (const difference of differences.slice(0, 5)) console.error(difference);
  if (differences.length > 0) process.exitCode = 1;
}
rmSync(scratch, { recursive: true });
