// The compiler: a whole run, a rebuild in watch mode, lint, diff, and how the time grows with the spec.
// BELTIC_RELEASED names a built checkout of the release 7d5c149, which a whole run then races.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { resolveProject, watch } from "@beltic/generators";
import { parse, stringify } from "yaml";
import { root } from "../workspace.js";
import { demand, duration, median, race, report, reportRatio } from "./support/race.js";

const CREDENTIALS = ["agent", "basic-person", "developer", "proof-of-age"];
const PRINT_MEMORY =
  "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";

const scratch = mkdtempSync(join(tmpdir(), "beltic-benchmark-"));

/** A copy of our spec, with some files replaced. @param {string} name @param {Record<string, string>} [files] */
function specWith(name, files = {}) {
  const folder = join(scratch, name);
  cpSync(join(root, "spec"), folder, { recursive: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** @param {string} name */
const readYaml = (name) => readFileSync(join(root, "spec", name, "v1.yaml"), "utf8");

/** Each credential nine more times, as later major versions, which have types of their own. */
function manyCredentials() {
  const versions = Array.from({ length: 9 }, (_, index) => index + 2);
  return Object.fromEntries(
    CREDENTIALS.flatMap((name) => versions.map((major) => [`${name}/v${major}.yaml`, readYaml(name)])),
  );
}

/** The developer's own fields, facts and rules ten times over, each copy under new names. */
function manyFields() {
  const spec = parse(readYaml("developer"), { merge: true });
  const original = JSON.stringify({ fields: spec.fields, rules: spec.rules });
  const facts = [...original.matchAll(/"as":"(\w+)"/g)].map(([, name]) => name);
  const names = new RegExp(`(?<=")(${[...Object.keys(spec.fields), ...facts].join("|")})(?="| \\+)`, "g");
  for (let copy = 2; copy <= 10; copy++) {
    const { fields, rules } = JSON.parse(
      original.replace(names, `$1${copy}`).replace(/"id":"/g, `$&copy-${copy}-`),
    );
    Object.assign(spec.fields, fields);
    spec.rules.push(...rules);
  }
  return { "developer/v1.yaml": stringify(spec) };
}

/**
 * Runs a checkout's command, which must succeed, and returns its peak memory in MB.
 * @param {string} checkout
 * @param {string[]} args
 */
function beltic(checkout, ...args) {
  const command = ["--import", PRINT_MEMORY, join(checkout, "packages/cli/bin/beltic.js"), ...args];
  const output = execFileSync(process.execPath, command, { cwd: scratch, encoding: "utf8", stdio: "pipe" });
  return Number(output.trimEnd().split("\n").at(-1)) / 1000;
}

/**
 * Times a new process that generates into an empty folder.
 * @param {string} spec
 * @param {{ checkout?: string, memory?: number[] }} [options]
 */
const generating =
  (spec, { checkout = root, memory } = {}) =>
  () => {
    const out = mkdtempSync(join(scratch, "out-"));
    const start = performance.now();
    const peak = beltic(checkout, "generate", "--spec", spec, "--out", out);
    const time = performance.now() - start;
    memory?.push(peak);
    for (const kind of ["schemas", "types", "validators", "docs"])
      demand(readdirSync(join(out, kind)).length >= CREDENTIALS.length, `The command in ${checkout}`);
    rmSync(out, { recursive: true });
    return time;
  };

/** Each side compiles the spec of its own checkout. Ours has grown since the release. @param {string} spec */
async function raceRelease(spec) {
  if (!process.env.BELTIC_RELEASED) {
    report(
      "beltic generate beside 7d5c149: skipped. Set BELTIC_RELEASED to a built checkout of that commit.",
    );
    return;
  }
  const checkout = resolve(process.env.INIT_CWD ?? "", process.env.BELTIC_RELEASED);
  const result = await race(
    { ours: generating(spec), "7d5c149": generating(join(checkout, "spec"), { checkout }) },
    { rounds: 9, operations: 1, warmUp: 1 },
  );
  reportRatio(result, "beltic generate", "7d5c149", 1.5);
}

/** The median time from saving a file to its outputs being written. @param {string} file */
async function rebuildTime(file) {
  const spec = specWith(`watched-${file.replace("/", "-")}`);
  const text = readFileSync(join(spec, file), "utf8");
  const times = [];
  let saved = 0;
  for await (const build of watch(await resolveProject({ cwd: scratch, spec, out: `${spec}-out` }))) {
    demand(!(build instanceof Error) && build.written.length > 0, "A rebuild");
    if (saved > 0 && times.push(performance.now() - saved) === 11) break;
    saved = performance.now();
    writeFileSync(join(spec, file), text.replace(/maxLength: \d+/, `maxLength: ${900 + times.length}`));
  }
  return median(times);
}

try {
  const ours = specWith("ours");
  await raceRelease(ours);
  const tightened = readYaml("developer")
    .replace(/^version: .*$/m, "version: 2.0.0")
    .replaceAll(/maxLength: \d{3}/g, "maxLength: 99");
  const changed = specWith("changed", { "developer/v1.yaml": tightened });
  /** @type {number[]} */
  const memory = [];
  const { time, ratio } = await race(
    {
      generate: generating(ours, { memory }),
      "ten times the credentials": generating(specWith("many-credentials", manyCredentials())),
      "ten times the developer's fields and rules": generating(specWith("many-fields", manyFields())),
      lint: () => void beltic(root, "lint", "--spec", ours),
      diff: () => void beltic(root, "diff", ours, changed),
    },
    { rounds: 3, operations: 1, warmUp: 0 },
  );
  for (const command of /** @type {const} */ (["generate", "lint", "diff"]))
    report(`beltic ${command}: ${duration(time(command))}`, "3 s", time(command) < 3000);
  report(`beltic generate: ${median(memory).toFixed(0)} MB`, "400 MB", median(memory) < 400);
  for (const name of /** @type {const} */ ([
    "ten times the credentials",
    "ten times the developer's fields and rules",
  ])) {
    report(
      `With ${name}: ${duration(time(name))}; ${ratio(name, "generate").toFixed(1)}x`,
      "12x at most",
      ratio(name, "generate") <= 12,
    );
  }
  for (const file of ["developer/v1.yaml", "agent/v1.yaml", "common.yaml"]) {
    const rebuild = await rebuildTime(file);
    report(`A rebuild after saving ${file}: ${duration(rebuild)}`, "0.5 s", rebuild < 500);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
