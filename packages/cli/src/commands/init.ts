import { randomUUID } from "node:crypto";
import { lstat, mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { Readable } from "node:stream";
import { printable } from "@beltic/generators/source";
import { type ManifestForm, manifestForm } from "@beltic/verify/forms";
import { agentCredential } from "@beltic/verify/validate";
import { stringify } from "yaml";
import type { Context } from "../context.js";
import { CommandError, describeFailure, EXIT, type ExitCode } from "../exit.js";
import { fingerprintFolder } from "../init/fingerprint.js";
import { interview } from "../init/interview.js";
import type { Prompter } from "../init/prompter.js";
import { template } from "../init/template.js";
import { type DefinitionOptions, loadCatalogue, noteUnusedSpec } from "../input/definitions.js";
import { checkAsIssuer } from "../input/manifest.js";
import { count, formatJson } from "../output/output.js";

interface Options extends DefinitionOptions {
  readonly out: string;
  readonly force?: boolean;
  readonly template?: boolean;
  readonly yes?: boolean;
  readonly now?: Date;
  readonly json?: boolean;
}

export default async function initCommand(context: Context, options: Options): Promise<ExitCode> {
  const { cwd, stdout, stderr } = context;
  const { out, json, now = context.now() } = options;
  await checkTarget(cwd, options);
  const prompter = options.template || options.yes ? undefined : await prompterFor(context);
  const form = await chooseForm(context, options, prompter);
  const answers =
    prompter && (await interview({ form, prompter, now, fingerprint: () => fingerprintFolder(cwd, ".") }));
  // Quoted as YAML 1.1 needs too, so that other tools do not read the country NO as false.
  const text = answers ? stringify(answers, { compat: "yaml-1.1", lineWidth: 0 }) : template(form);

  if (out === "-") await stdout.write(text);
  else {
    await save(resolve(cwd, out), text, options).catch(async (error: unknown) => {
      if (answers) await stdout.write(text);
      const rescue = answers ? " Your answers are on standard output." : "";
      throw new CommandError(`Cannot write ${out}: ${describeFailure(error)}.${rescue}`);
    });
  }

  const { definition } = form;
  const { errors = [], warnings = [] } = !answers
    ? {}
    : definition.mediaType
      ? checkAsIssuer({ now })(answers, definition)
      : definition.validate(answers, { now });
  for (const { message } of errors) await stderr.line(printable(`error: ${message}`));
  for (const { message } of warnings) await stderr.line(printable(`warning: ${message}`));
  if (json) await stdout.line(formatJson({ out, type: form.id, template: !answers, errors, warnings }));
  else if (out !== "-") {
    const rest = !answers
      ? ' Fill it in, and check it with "beltic validate --manifest".'
      : errors.length > 0
        ? ` Put right its ${count(errors.length, "error")}.`
        : "";
    await stdout.line(
      printable(`Wrote a ${answers ? "manifest" : "template"} for ${form.id} to ${out}.${rest}`),
    );
  }
  return errors.length > 0 ? EXIT.finding : EXIT.success;
}

/** Refuses before the first question what would be refused after the last. */
async function checkTarget(cwd: string, { out, force, json }: Options): Promise<void> {
  if (out === "-") {
    if (json) throw new CommandError("--json and --out - cannot both have standard output.");
    return;
  }
  if (/\.jsonl?$/i.test(out)) throw new CommandError("The manifest is YAML, so give --out a .yaml file.");
  const existing = await lstat(resolve(cwd, out)).catch(() => undefined);
  if (existing?.isDirectory()) throw new CommandError(`${out} is a folder. Give --out a file.`);
  if (existing && !force) throw new CommandError(`${out} exists already. Pass --force to overwrite it.`);
  if (existing && !existing.isFile())
    throw new CommandError(`${out} is not a plain file, so it is left alone.`);
}

async function prompterFor(context: Context): Promise<Prompter | undefined> {
  const keyboard = context.stdin();
  if (!(keyboard instanceof Readable && "isTTY" in keyboard && keyboard.isTTY)) return undefined;
  const { terminalPrompter } = await import("../init/terminal.js");
  return terminalPrompter(keyboard, context.stderr);
}

async function chooseForm(context: Context, options: Options, prompter?: Prompter): Promise<ManifestForm> {
  const { spec, own, definitions } = await loadCatalogue(context, options);
  await noteUnusedSpec(context, options);
  const ownForms = spec && (await import("@beltic/generators")).buildForms(spec);
  const forms = definitions.map((each) => manifestForm(each, own.includes(each) ? ownForms : undefined));
  const [first] = forms;
  if (!first) throw new CommandError("The spec defines no credential.");
  if (forms.length === 1) return first;
  if (prompter) {
    const choices = forms.map((form) => ({ label: form.id, value: form, description: form.description }));
    return prompter.one({ label: "Which credential?" }, choices);
  }
  const usual = own.length === 1 ? own[0] : own.length === 0 && agentCredential;
  const chosen = forms.find(({ definition }) => definition === usual);
  if (chosen) return chosen;
  throw new CommandError(`Choose a credential with --type: ${forms.map(({ id }) => id).join(", ")}.`);
}

/** A file that is there already is replaced in one step, so it is never left half written. */
async function save(path: string, text: string, { force }: Options): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  if (!force) return writeFile(path, text, { flag: "wx" });
  const draft = `${path}.${randomUUID()}`;
  const existing = await lstat(path).catch(() => undefined);
  try {
    await writeFile(draft, text, { flag: "wx", mode: existing?.mode });
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}
