import { existsSync } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { decodeText, isFault, MAX_BYTES, parseSingleDocument } from "@beltic/core/documents";
import { isObject } from "@beltic/core/runtime";
import { ProjectError } from "@beltic/generators";
import { guarded } from "@beltic/generators/internal";
import { type CredentialDefinition, identifyCredential } from "@beltic/verify/validate";
import type { Example } from "./bundled.js";

const HIDDEN = /(^|\/)(\.|node_modules\/)/;

/**
 * Reads the credentials under a folder. The site is public, so a file that is anything else stays out of it.
 *
 * @throws {@link ProjectError} when a file cannot be parsed, and seems meant as a credential.
 */
export async function readExamples(
  folder: string,
  definitions: readonly CredentialDefinition[],
): Promise<{ examples: Example[]; skipped: string[] }> {
  if (!existsSync(folder)) return { examples: [], skipped: [] };
  const names = (await guarded("read", folder, () => readdir(folder, { recursive: true })))
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => /\.(json|ya?ml)$/i.test(name) && !HIDDEN.test(name));
  const examples: Example[] = [];
  const skipped: string[] = [];
  for (const name of names.sort()) {
    const file = join(folder, name);
    const text = await guarded("read", file, () => readText(file));
    const type = identifyText(file, text, definitions);
    if (type === undefined) skipped.push(file);
    else examples.push({ name, text, type });
  }
  return { examples, skipped };
}

async function readText(file: string): Promise<string> {
  const stats = await stat(file);
  const decoded = stats.isFile() && stats.size <= MAX_BYTES ? decodeText(await readFile(file)) : undefined;
  return decoded?.ok ? decoded.text : "";
}

function identifyText(
  file: string,
  text: string,
  definitions: readonly CredentialDefinition[],
): string | undefined {
  const read = parseSingleDocument(text);
  if (isFault(read)) {
    const namesMostFields = ({ fields }: CredentialDefinition): boolean =>
      fields.filter(({ name }) => text.includes(name)).length * 2 > fields.length;
    if (!definitions.some(namesMostFields)) return undefined;
    throw new ProjectError(
      `${file}:${read.line}:${read.column}: This example cannot be read. ${read.message}`,
    );
  }
  const found = identifyCredential(read.value, definitions);
  if (!found.definition || !isObject(found.fields)) return undefined;
  // Where a spec has one credential, anything at all is taken for that one.
  const keys = Object.keys(found.fields);
  const known = found.definition.fields.filter(({ name }) => keys.includes(name));
  return known.length * 2 > keys.length ? found.definition.id : undefined;
}
