// From nothing imported to the first verdict, each time in a new process, beside an ES module that Ajv has written beforehand.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeAjvModule } from "./support/ajv.js";
import { NOW } from "./support/credentials.js";
import { inputs } from "./support/inputs.js";
import { demand, race, reportRatio } from "./support/race.js";
import { schemas } from "./support/schemas.js";

/** @param {string} steps Statements that set `valid` from `credential`. */
const contestant = (steps) => () => {
  const program = `
    const credential = ${JSON.stringify(inputs[0]?.credential)};
    const start = performance.now();
    ${steps}
    console.log(JSON.stringify({ valid, time: performance.now() - start }));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", program], {
    cwd: import.meta.dirname,
    encoding: "utf8",
  });
  const { valid, time } = JSON.parse(output);
  demand(valid, steps);
  return time;
};

// Ajv's code requires parts of Ajv, so it has to be where that can be found.
const cache = join(import.meta.dirname, "node_modules/.cache");
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, "startup-"));
try {
  /** @type {Record<string, () => number>} */
  const peers = {};
  for (const [which, schema] of Object.entries(schemas)) {
    const file = join(folder, `${which}.mjs`);
    writeFileSync(file, writeAjvModule(schema));
    peers[`Ajv's standalone code for ${which}`] = contestant(`
      const { validate } = await import(${JSON.stringify(pathToFileURL(file))});
      const valid = validate(credential);`);
  }
  /** @type {Record<string, () => number>} */
  const contestants = {
    ours: contestant(`
      const { validateDeveloperCredential } = await import("@beltic/verify/validate");
      const { valid } = validateDeveloperCredential(credential, { now: new Date(${NOW.getTime()}) });`),
    ...peers,
  };
  const result = await race(contestants, { rounds: 21, operations: 1 });
  for (const peer of Object.keys(peers)) reportRatio(result, "Import and validate once", peer, 1.5);
} finally {
  rmSync(folder, { recursive: true });
}
