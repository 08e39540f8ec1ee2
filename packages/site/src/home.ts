import type { Plan } from "@beltic/generators";
import { escapeHtml } from "./config/markup.js";
import { nameReferencePage } from "./config/navigation.js";

/** Writes the home page of a spec's site, with a card for each credential. The theme takes these texts as HTML. */
export function renderHome(title: string, { credentials }: Plan): string {
  const frontmatter = {
    layout: "home",
    hero: {
      name: escapeHtml(title),
      tagline: "What each credential holds, which rules it meets, and who may see what.",
      actions: [
        { theme: "brand", text: "Read the reference", link: "/reference/" },
        { theme: "alt", text: "Try the playground", link: "/playground" },
      ],
    },
    features: credentials.map(({ id, name, version, description }) => ({
      title: escapeHtml(`${name} ${version}`),
      details: escapeHtml(description ?? ""),
      link: `/reference/${encodeURIComponent(nameReferencePage(id))}.html`,
    })),
  };
  return `---\n${JSON.stringify(frontmatter)}\n---\n`;
}
