import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { filesOf } from "../../generators/test/reading.js";
import { packageFor, python, root, scratch } from "./kit.js";

it.each(["ours", "harbour", "yard", "awkward"] as const)(
  "the Python that opens each reference page of %s accepts the page's sample",
  async (name) => {
    const { folder } = await packageFor(name);
    const pages = name === "ours" ? join(root, "docs/reference") : join(folder, "../docs");
    const names = readdirSync(pages).filter((page) => page !== "index.md");
    expect(names).not.toEqual([]);
    for (const page of names) {
      const cwd = mkdtempSync(join(scratch, "page-"));
      for (const [file, content] of filesOf(readFileSync(join(pages, page), "utf8")))
        writeFileSync(join(cwd, file), content);
      const env = { ...process.env, PYTHONDONTWRITEBYTECODE: "1", PYTHONPATH: folder };
      expect(python(["validate.py"], { cwd, env }).trim(), page).toBe("valid");
    }
  },
);
