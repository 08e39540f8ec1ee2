import { readdirSync } from "node:fs";
import { listSourcePages } from "@beltic/site/vitepress";
import { expect, test } from "vitest";
import config from "../.vitepress/config.js";
import { FOLDERS } from "../.vitepress/folders.js";

test("every page but the home page is in the sidebar once (add a new one to .vitepress/navigation.ts)", () => {
  const listed = config.themeConfig.sidebar.flatMap(({ items }) =>
    items.map(({ link }) => `${link.slice(1).replace(/\/$/, "/index")}.md`),
  );
  const pages = ["", "reference/"].flatMap((folder) =>
    readdirSync(FOLDERS.pages + folder).flatMap((name) => (name.endsWith(".md") ? folder + name : [])),
  );
  expect(["index.md", ...listed].sort()).toEqual([...pages, "api/index.md"].sort());
});

test("a linked folder takes its files along", () => {
  expect(listSourcePages(FOLDERS).map(({ params }) => params.path)).toContain("spec/developer/v1.yaml");
});
