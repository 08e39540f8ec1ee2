// Installs if need be, writes every output of spec/ and the plan's schema, and compiles the packages.
// Arguments go to `beltic generate`.
import { build, install, node, tsc } from "./workspace.js";

install();
tsc("--build", "generators");
node("scripts/merge.js", "core", "generators");
// Checking the command's types needs the generated code, which may be missing or broken at this point.
tsc("--project", "packages/cli", "--noCheck");
node("packages/cli/bin/beltic.js", "generate", ...process.argv.slice(2));
node("scripts/plan-schema.js", ...process.argv.slice(2));
build();
