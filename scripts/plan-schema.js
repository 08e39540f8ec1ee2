// Writes the plan's JSON Schema from the types of its format. With --check, it only fails if the file is stale.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { root } from "./workspace.js";

const FILE = "generators/generated/plan.schema.json";

const { createGenerator } = createRequire(join(root, "generators/package.json"))("ts-json-schema-generator");
const { $schema, ...body } = createGenerator({
  path: join(root, "generators/src/plan/format/plan.ts"),
  topRef: false,
  encodeRefs: false,
  skipTypeCheck: true,
}).createSchema("Plan");
const $comment = "Generated from generators/src/plan/format. Do not edit it; run `npm run generate`.";
const content = `${JSON.stringify({ $schema, $comment, title: "Beltic plan", ...body }, null, 2)}\n`
  // In JSON every reference is an id, so the type parameter says nothing.
  .replaceAll("<Ids>", "")
  .replace(/ +\{@link +([\w.]+) *\} /g, " $1");

const path = join(root, FILE);
if (!existsSync(path) || readFileSync(path, "utf8").replaceAll("\r\n", "\n") !== content) {
  if (process.argv.includes("--check")) {
    console.error(`${FILE} is out of date. Run \`npm run generate\`.`);
    process.exit(1);
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
