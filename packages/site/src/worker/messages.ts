import type { Diagnostic, OutputFile, OutputKind } from "@beltic/generators/internal/compiler";
import type { Compiled, SpecFile } from "../playground/bundled.js";

export type { Diagnostic, OutputFile, OutputKind };

/** What the worker can be asked about a spec, and what it answers. */
export type Answers = Record<OutputKind, OutputFile[]> & {
  /** `compiled` is absent when there is a fault. */
  load: { diagnostics: Diagnostic[]; compiled?: Compiled };
  lint: Diagnostic[];
};

export interface Question {
  readonly job: keyof Answers;
  readonly files: readonly SpecFile[];
}

export type Reply = { readonly answer: Answers[keyof Answers] } | { readonly failure: string };
