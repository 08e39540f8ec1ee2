import { expect, it } from "vitest";
import { compareSpecs, resolveProject } from "../../src/index.js";
import { CLUB, makeFolder } from "./folder.js";

it("asks for the folder when a side is a spec file", async () => {
  const { cwd } = makeFolder({ "a.yaml": CLUB, "b.yaml": CLUB });
  const comparison = compareSpecs(await resolveProject({ cwd }), { cwd, before: "a.yaml", after: "b.yaml" });
  await expect(comparison).rejects.toThrow("a.yaml is a file. Name the spec folder that holds it");
});
