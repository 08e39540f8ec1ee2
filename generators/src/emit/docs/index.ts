import Handlebars from "handlebars";
import type { Spec } from "../../model/spec.js";
import { type EmitContext, header, type OutputFile } from "../output.js";
import { code, comment, text } from "./markdown.js";
import { credentialPage, indexPage, pagePath } from "./pages.js";

/** A reference page for each credential, and an index of them. */
export function emitDocs(spec: Spec, context: EmitContext): OutputFile[] {
  const handlebars = Handlebars.create();
  handlebars.registerHelper({
    text: (value?: string) => text(value ?? ""),
    code: (value: string) => code(value),
  });
  // Handlebars escapes for HTML, which is wrong here: the helpers and the pages escape for Markdown.
  for (const [name, source] of context.templates) {
    handlebars.registerPartial(name, handlebars.compile(source.replaceAll("\r\n", "\n"), { noEscape: true }));
  }
  const render = (template: string, path: string, source: string, page: object): OutputFile => {
    const body = handlebars.compile(`{{> ${template}}}`)(page);
    return { path, content: `${comment(header(path, source, context))}\n\n${body.trim()}\n` };
  };
  return [
    render("index", "index.md", "the spec", indexPage(spec)),
    ...spec.credentials.map((credential) =>
      render(
        "credential",
        pagePath(credential),
        credential.location.file,
        credentialPage(credential, spec.vocabulary),
      ),
    ),
  ];
}
