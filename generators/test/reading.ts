import MarkdownIt from "markdown-it";
import { emitDocs } from "../src/emit/docs/index.js";
import { planSpec } from "../src/plan/index.js";
import { contextFor } from "./compile.js";

export const markdown = new MarkdownIt({ html: true, linkify: true });

export const pagesOf = (spec) => emitDocs(planSpec(spec), contextFor());

/** What a reader sees. Emphasis or a tag that users' text started would leave its mark here. */
export function visible(html: string): string {
  const bare = html.replaceAll("<br>", "\n").replace(/<\/?(?:code|span|strong|a)(?: [^>]*)?>/g, "");
  return markdown.utils.unescapeAll(bare.replace(/</g, "‹").replaceAll("\\", "\\\\"));
}

export function rowsOf(page: string): string[][] {
  return [...markdown.render(page).matchAll(/<tr>(.*?)<\/tr>/gs)].map(([, row = ""]) =>
    [...row.matchAll(/<t[dh]>(.*?)<\/t[dh]>/gs)].map(([, cell = ""]) => visible(cell)),
  );
}

/** The section under an anchor, or under a heading given as it is written. */
export function sectionOf(page: string, start: string): string {
  const at = start.startsWith("#") ? page.indexOf(`\n${start}\n`) : page.indexOf(`<a id="${start}">`);
  if (at < 0) throw new Error(`The page has no ${start}.`);
  return page.slice(at).split(/^#+ .*$/m)[1];
}

export const propertiesOf = (page: string, anchor: string) =>
  Object.fromEntries(rowsOf(sectionOf(page, anchor)).slice(1));

/** The fenced blocks that are files, by name. */
export const filesOf = (page: string) =>
  new Map(
    [...page.matchAll(/^```\w+ title="(.+?)"\n(.*?)^```$/gms)].map(([, name, content]) => [name, content]),
  );
