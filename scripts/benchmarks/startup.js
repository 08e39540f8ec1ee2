// From nothing imported to the first verdict, each time in a new process.
import { execFileSync } from "node:child_process";
import { developer, NOW } from "./support/credentials.js";
import { demand, race, reportRatio } from "./support/race.js";

/** @param {string} steps Statements that set `valid` from `credential`. */
const contestant = (steps) => () => {
  const program = `
    const credential = ${JSON.stringify(developer(0))};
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

const result = await race(
  {
    ours: contestant(`
      const { validateDeveloperCredential } = await import("@beltic/verify/validate");
      const { valid } = validateDeveloperCredential(credential, { now: new Date(${NOW.getTime()}) });`),
    Ajv: contestant(`
      const { compileWithAjv, ourSchema } = await import("./support/ajv.js");
      const valid = compileWithAjv(ourSchema)(credential);`),
  },
  { rounds: 21, operations: 1 },
);
reportRatio(result, "Import and validate once", "Ajv", 10);
