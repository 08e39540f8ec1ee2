import { readFileSync } from "node:fs";
import { join } from "node:path";
import { escapeHtml } from "./markup.js";

/** A page in the sidebar. */
export interface Link {
  readonly text: string;
  readonly link: string;
}

/** A heading in the sidebar, with its pages. */
export interface Group {
  readonly text: string;
  readonly items: Link[];
}

/** Gives the name, without an ending, of a credential's page in the reference. */
export function nameReferencePage(id: string): string {
  return id.toLowerCase() === "index" ? `${id}.credential` : id;
}

/** Lists the generated reference, in the order of its index. Each page goes by its own title. */
export function listReference(pages: string): Group {
  const read = (name: string): string => readFileSync(join(pages, "reference", `${name}.md`), "utf8");
  const credentials = [...read("index").matchAll(/^\| \[.*?\]\(\.\/(.+?)\.md\)/gm)].map(([, name = ""]) => ({
    text: escapeHtml(/^# (.+)/m.exec(read(decodeURIComponent(name)))?.[1]?.replace(/\\(.)/g, "$1") ?? name),
    link: `/reference/${name}`,
  }));
  return { text: "Reference", items: [{ text: "Overview", link: "/reference/" }, ...credentials] };
}
