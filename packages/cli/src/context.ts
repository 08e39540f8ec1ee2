import type { Output } from "./output/output.js";

/** All that a command may take from the process around it. */
export interface Context {
  readonly cwd: string;
  now(): Date;
  /** Opens standard input, which most calls leave alone. */
  stdin(): AsyncIterable<Uint8Array>;
  /** Makes a request. It is the only way to the network. */
  fetch(url: string, init: RequestInit): Promise<Response>;
  /** Takes over Ctrl-C and SIGTERM, for a command that runs until it is told to stop. */
  interruption(): AbortSignal;
  /** For results. */
  readonly stdout: Output;
  /** For everything else. */
  readonly stderr: Output;
}
