import Handlebars from "handlebars";
import type { SpecCases } from "../../analyse/conformance.js";
import type { Spec } from "../../model/spec.js";
import { type EmitContext, header, type OutputFile } from "../output.js";
import { code, comment, text } from "./markdown.js";
import { credentialPage, indexPage, pagePath } from "./pages.js";

type Templates = ReadonlyMap<string, Handlebars.TemplateDelegate>;

/** An index of the spec, and a reference page for each credential in `cases`. */
export function emitDocs(spec: Spec, cases: SpecCases, context: EmitContext): OutputFile[] {
  const render = (template: string, path: string, source: string, page: object): OutputFile => {
    const body = compiled(context.templates).get(template)?.(page);
    if (body === undefined) throw new Error(`The template ${template}.hbs is missing.`);
    return { path, content: `${comment(header(path, source, context))}\n\n${body.trim()}\n` };
  };
  return [
    render("index", "index.md", "the spec", indexPage(spec)),
    ...[...cases].map(([credential, rules]) =>
      render(
        "credential",
        pagePath(credential),
        credential.location.file,
        credentialPage(credential, rules, spec.vocabulary, context),
      ),
    ),
  ];
}

/** Compiling the templates takes longer than filling them. */
const compilations = new WeakMap<EmitContext["templates"], Templates>();

function compiled(sources: EmitContext["templates"]): Templates {
  const known = compilations.get(sources);
  if (known) return known;
  const handlebars = Handlebars.create();
  handlebars.registerHelper({
    text: (value?: string) => text(value ?? ""),
    code: (value: string) => code(value),
  });
  // Handlebars escapes for HTML, which is wrong here: the helpers and the pages escape for Markdown.
  const templates: Templates = new Map(
    [...sources].map(([name, source]) => [
      name,
      handlebars.compile(source.replaceAll("\r\n", "\n"), { noEscape: true }),
    ]),
  );
  handlebars.registerPartial(Object.fromEntries(templates));
  compilations.set(sources, templates);
  return templates;
}
