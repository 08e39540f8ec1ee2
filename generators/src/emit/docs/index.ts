import Handlebars from "handlebars";
import type { LinkedPlan } from "../../plan/index.js";
import { type EmitContext, header, type OutputFile } from "../output.js";
import { code, comment, foldIfLong, text } from "./markdown.js";
import { buildCredentialPage, buildIndexPage, pagePath } from "./pages.js";

type Templates = ReadonlyMap<string, Handlebars.TemplateDelegate>;

/** Prints an index of the spec, and a reference page for each of `credentials`. */
export function emitDocs(
  plan: LinkedPlan,
  context: EmitContext,
  credentials = plan.credentials,
): OutputFile[] {
  const render = (template: string, path: string, source: string, page: object): OutputFile => {
    const body = compiled(context.templates).get(template)?.(page);
    if (body === undefined) throw new Error(`The template ${template}.hbs is missing.`);
    return { path, content: `${comment(header(path, source, context))}\n\n${body.trim()}\n` };
  };
  return [
    render("index", "index.md", "the spec", buildIndexPage(plan)),
    ...credentials.map((credential) =>
      render(
        "credential",
        pagePath(credential),
        credential.location.file,
        buildCredentialPage(credential, plan, context),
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
    fold(this: unknown, summary: string, { fn }: Handlebars.HelperOptions): string {
      return foldIfLong(summary, fn(this));
    },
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
