import { mkdir, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { type ImportNote, importSchema } from "@beltic/generators";
import { printable } from "@beltic/generators/source";
import type { Context } from "../context.js";
import { CommandError, describeFailure, EXIT, type ExitCode } from "../exit.js";
import { readBytes } from "../input/files.js";
import { count, formatJson, type Output } from "../output/output.js";

interface Options {
  readonly out: string;
  readonly name?: string;
  readonly map?: readonly string[];
  readonly force?: boolean;
  readonly json?: boolean;
}

export default async function importCommand(
  context: Context,
  schema: string,
  { out, name, map: pairs = [], force, json }: Options,
): Promise<ExitCode> {
  const { cwd, stdout, stderr } = context;
  const path = resolve(cwd, out);
  if (!/\.ya?ml$/.test(out) || path === resolve(cwd, schema)) {
    throw new CommandError(
      "--out must name a .yaml file other than the schema, such as spec/membership/v1.yaml.",
    );
  }
  const map = parseMap(pairs, cwd);
  const content = readBytes(context, schema);
  const { yaml, ...report } = await importSchema(resolve(cwd, schema), { name, content, map });
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, yaml, { flag: force ? "w" : "wx" });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    const advice = code === "EEXIST" && syscall === "open" ? " Pass --force to overwrite it." : "";
    throw new CommandError(`Cannot write ${out}: ${describeFailure(error)}.${advice}`);
  }

  await printNotes(stderr, "note", report.notes);
  await printNotes(stderr, "lost", report.lost);
  const verdicts =
    report.lost.length > 0
      ? `Its verdicts can differ from the schema's at ${count(report.lost.length, "place")}.`
      : "It keeps the schema's verdicts.";
  await stdout.line(
    json ? formatJson({ out, ...report }) : printable(`Wrote ${report.name} to ${out}. ${verdicts}`),
  );
  return EXIT.success;
}

function parseMap(pairs: readonly string[], cwd: string): Record<string, string> {
  const map = new Map<string, string>();
  for (const pair of pairs) {
    // A URL's query may hold "=" too.
    const [, url, path] = /^([^=?]+)=(.+)$/s.exec(pair) ?? /^(.+\?.*)=(.+)$/s.exec(pair) ?? [];
    if (url === undefined || path === undefined)
      throw new CommandError(
        `--map takes URL=PATH, such as https://schemas.example/v1/=schemas, not "${pair}".`,
      );
    if (map.has(url)) throw new CommandError(`--map names ${url} twice. Give each URL one path.`);
    map.set(url, resolve(cwd, path));
  }
  return Object.fromEntries(map);
}

/** Prints each message once, above the places that it is about. */
async function printNotes(output: Output, label: string, notes: readonly ImportNote[]): Promise<void> {
  const places = new Map<string, string[]>(notes.map(({ message }) => [message, []]));
  for (const { message, file = "", pointer } of notes) places.get(message)?.push(`  ${file}#${pointer}`);
  for (const [message, lines] of places)
    await output.line([`${label}: ${message}`, ...lines].map(printable).join("\n"));
}
