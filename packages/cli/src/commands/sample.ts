import { type SampleOptions, sampleCredentials } from "@beltic/generators";
import type { Context } from "../context.js";
import { EXIT, type ExitCode } from "../exit.js";
import { loadCatalogue, noteUnusedSpec, readSpec } from "../input/definitions.js";
import { OWN_SPEC } from "../installation.js";
import { formatJson } from "../output/output.js";
import { inFlags } from "../program/flags.js";

interface Options extends SampleOptions {
  readonly spec?: string;
}

export default async function sampleCommand(context: Context, options: Options): Promise<ExitCode> {
  const { stdout } = context;
  const { type, count, seed, manifest, now = context.now() } = options;
  const { spec: ownSpec, own, definitions } = await loadCatalogue(context, options);
  await noteUnusedSpec(context, options);
  const isOwn = options.spec !== undefined || definitions.some((each) => own.includes(each));
  const spec = ownSpec && isOwn ? ownSpec : await readSpec(context, OWN_SPEC);
  try {
    for (const sample of sampleCredentials(spec, { type, count, seed, manifest, now })) {
      await stdout.line(formatJson(sample));
      if (stdout.closed) break;
    }
  } catch (error) {
    throw inFlags(error);
  }
  return EXIT.success;
}
