import { open, rm } from "node:fs/promises";
import { resolve } from "node:path";
import { generateKey, type SigningAlgorithm } from "@beltic/issuer";
import type { Context } from "../context.js";
import { CommandError, describeFailure, EXIT, type ExitCode } from "../exit.js";
import { formatJson } from "../output/output.js";

interface Options {
  readonly alg: SigningAlgorithm;
  readonly out: string;
  readonly pub: string;
  readonly json?: boolean;
}

interface NewFile {
  readonly name: string;
  readonly text: string;
  readonly mode: number;
}

export default async function keygenCommand({ cwd, stdout }: Context, options: Options): Promise<ExitCode> {
  const { alg, out, pub, json } = options;
  if (out === "-" || pub === "-" || resolve(cwd, out) === resolve(cwd, pub)) {
    throw new CommandError("--out and --pub must name two different files.");
  }
  const { privateKey, publicKey, did } = generateKey(alg);
  // The public key goes first, so that a private key is written only once nothing else can fail.
  await createAll(cwd, [
    { name: pub, text: publicKey, mode: 0o644 },
    { name: out, text: privateKey, mode: 0o600 },
  ]);
  await stdout.line(json ? formatJson({ did, alg, out, pub }) : did);
  return EXIT.success;
}

/** Creates every file or none. The system itself refuses a name that is taken, even by a dangling link. */
async function createAll(cwd: string, files: readonly NewFile[]): Promise<void> {
  const created: string[] = [];
  for (const { name, text, mode } of files) {
    const path = resolve(cwd, name);
    try {
      const file = await open(path, "wx", mode);
      created.push(path);
      await file
        .writeFile(text)
        .then(() => file.sync())
        .finally(() => file.close());
    } catch (error) {
      await Promise.all(created.map((each) => rm(each, { force: true })));
      throw new CommandError(`Cannot write ${name}: ${describeFailure(error)}. No key was written.`);
    }
  }
}
