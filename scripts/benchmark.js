// Runs the benchmarks that are named, or all of those in benchmarks/, each in a process of its own.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build, install, root } from "./workspace.js";

const folder = join(root, "scripts/benchmarks");
const all = readdirSync(folder).flatMap((file) => (file.endsWith(".js") ? file.slice(0, -3) : []));
const named = process.argv.slice(2);
const unknown = named.find((name) => !all.includes(name));
if (unknown !== undefined) {
  console.error(`error: There is no benchmark "${unknown}". Use one of: ${all.join(", ")}.`);
  process.exit(2);
}

install();
build();
for (const name of named.length > 0 ? named : all) {
  // A missed target fails the command, but only once the other benchmarks have run too.
  const { status } = spawnSync(process.execPath, [join(folder, `${name}.js`)], {
    cwd: root,
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
