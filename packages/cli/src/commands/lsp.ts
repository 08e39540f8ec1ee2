import { resolve } from "node:path";
import { Readable, Writable } from "node:stream";
import { runLanguageServer } from "@beltic/generators/editor";
import type { Context } from "../context.js";
import { EXIT, type ExitCode } from "../exit.js";

interface Options {
  readonly spec?: string;
}

export default async function lspCommand(
  { cwd, stdin, stdout }: Context,
  options: Options,
): Promise<ExitCode> {
  const source = stdin();
  const input = source instanceof Readable ? source : Readable.from(source);
  // Each chunk is a whole header or a whole message, so none splits a character.
  const output = new Writable({
    write: (chunk, _encoding, done) => stdout.write(String(chunk)).then(() => done(), done),
  });
  const wasShutDown = await runLanguageServer({
    input,
    output,
    spec: options.spec && resolve(cwd, options.spec),
  });
  // An editor may keep the pipe open until the process ends.
  input.destroy();
  return wasShutDown ? EXIT.success : EXIT.finding;
}
