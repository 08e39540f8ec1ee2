// Validating a DeveloperCredential in Python, beside two JSON Schema validators on our schema.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { installPython, PEERS, PYTHON } from "../python.js";
import { root } from "../workspace.js";
import { NOW } from "./support/credentials.js";
import { inputs } from "./support/inputs.js";
import { demand, race, report, reportRatio } from "./support/race.js";

installPython(PEERS);
const python = spawn(PYTHON, ["-B", join(import.meta.dirname, "support/contestants.py")], {
  env: { ...process.env, PYTHONPATH: join(root, "packages/python"), PYTHONUTF8: "1" },
  stdio: ["pipe", "pipe", "inherit"],
});
const answers = createInterface({ input: python.stdout })[Symbol.asyncIterator]();

/** @param {unknown} request */
async function ask(request) {
  python.stdin.write(`${JSON.stringify(request)}\n`);
  const { value } = await answers.next();
  demand(value, "Python");
  return JSON.parse(value);
}

report(await ask({ now: NOW.getTime(), inputs }));
const contestants = {
  ours: () => ask("ours"),
  jsonschema: () => ask("jsonschema"),
  "jsonschema, finding every fault": () => ask("jsonschema, finding every fault"),
  fastjsonschema: () => ask("fastjsonschema"),
};
const result = await race(contestants, { rounds: 7, warmUp: 1, operations: inputs.length });
python.stdin.end();
reportRatio(result, "Validate in Python", "jsonschema", 20);
reportRatio(result, "Validate in Python", "jsonschema, finding every fault");
reportRatio(result, "Validate in Python", "fastjsonschema", 1);
