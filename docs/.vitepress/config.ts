import { join } from "node:path";
import { defineSite } from "@beltic/site/vitepress";
import { FOLDERS } from "./folders.js";
import { manualGroups } from "./navigation.js";
import { readTokenExamples } from "./tokens.js";

export default defineSite({
  ...FOLDERS,
  title: "Beltic",
  description: "Describe a credential once, in YAML, and get its schemas, types, validators and docs.",
  logo: "logo.svg",
  footer: "Licensed under Apache-2.0.",
  manual: manualGroups(FOLDERS.pages),
  playground: {
    spec: join(FOLDERS.repository, "spec"),
    examples: join(FOLDERS.repository, "examples"),
    firstExample: "developer/corporation.json",
    tokens: readTokenExamples(join(FOLDERS.repository, "packages/schemas/vectors")),
    clock: "2026-12-01T00:00:00Z",
    startSmall: true,
  },
});
