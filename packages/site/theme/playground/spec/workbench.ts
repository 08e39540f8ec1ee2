import { onUnmounted, shallowReactive } from "vue";
import type { SpecFile } from "../../../dist/playground/bundled.js";
import type { Answers, Diagnostic, OutputFile, OutputKind } from "../../../dist/worker/messages.js";
import { type ActiveSpec, activateEdited } from "../active-spec.js";
import { Compiler } from "./compiler.js";

/** A spec that the site ships with. */
export interface Start {
  readonly name: string;
  readonly files: readonly SpecFile[];
  readonly spec: ActiveSpec;
}

type Job = keyof Answers;

/** The spec on the Spec tab, and what the compiler has made of it so far. */
export interface Workbench {
  files: readonly SpecFile[];
  /** Absent for a spec that came by a link. */
  origin: Start | undefined;
  /** Whether the files are still as a link brought them. */
  isFromLink: boolean;
  /** The last version that had no fault. The outputs are of that one too. */
  spec: ActiveSpec;
  outputs: Partial<Record<OutputKind, readonly OutputFile[]>>;
  diagnostics: readonly Diagnostic[];
  isBroken: boolean;
  /** The jobs that are over for the files as they are now, each with its failure if it had one. */
  done: ReadonlyMap<Job, string | undefined>;
  /** Takes a new spec. */
  open(files: readonly SpecFile[], origin?: Start): void;
  edit(files: readonly SpecFile[]): void;
  /** Sets the compiler to work, and names the output that is in sight. Nothing is loaded before this is called. */
  want(output: OutputKind | undefined): void;
}

const TYPING_PAUSE = 200;

export function useWorkbench(start: Start, onChange: () => void): Workbench {
  const compiler = new Compiler();
  let wanted: OutputKind | undefined;
  let isWorking = false;
  let isClosed = false;
  let pause: ReturnType<typeof setTimeout> | undefined;

  const bench: Workbench = shallowReactive<Workbench>({
    files: start.files,
    origin: start,
    isFromLink: false,
    spec: start.spec,
    outputs: {},
    diagnostics: [],
    isBroken: false,
    done: new Map(),
    open(files, origin) {
      const spec = origin?.spec ?? bench.spec;
      change(files, 0, { origin, spec, isFromLink: !origin, outputs: {}, diagnostics: [], isBroken: false });
    },
    edit: (files) => change(files, TYPING_PAUSE, { isFromLink: false }),
    want(output) {
      wanted = output;
      work();
    },
  });

  function change(files: readonly SpecFile[], delay: number, more: Partial<Workbench>): void {
    Object.assign(bench, { files, done: new Map(), ...more });
    onChange();
    clearTimeout(pause);
    pause = setTimeout(() => {
      pause = undefined;
      work();
    }, delay);
  }

  /** Faults come first, and contradictions, which take longest, last. */
  function findJob(): Job | undefined {
    const jobs: (Job | undefined)[] = bench.isBroken ? ["load"] : ["load", wanted, "lint"];
    return pause === undefined && !isClosed ? jobs.find((job) => job && !bench.done.has(job)) : undefined;
  }

  async function work(): Promise<void> {
    if (isWorking) return;
    isWorking = true;
    for (let job = findJob(); job; job = findJob()) {
      const { files } = bench;
      const [news, failure] = await run(job, files).then(
        (result) => [result] as const,
        (error: Error) => [job === "load" ? { isBroken: true, diagnostics: [] } : {}, error.message] as const,
      );
      if (files === bench.files) Object.assign(bench, news, { done: new Map(bench.done).set(job, failure) });
    }
    isWorking = false;
  }

  async function run(job: Job, files: readonly SpecFile[]): Promise<Partial<Workbench>> {
    if (job === "lint") return { diagnostics: await compiler.ask(job, files) };
    if (job !== "load") {
      const made = await compiler.ask(job, files);
      return { outputs: { ...bench.outputs, [job]: made } };
    }
    const { diagnostics, compiled } = await compiler.ask(job, files);
    if (!compiled) return { diagnostics, isBroken: true };
    const { origin } = bench;
    const spec = files === origin?.files ? origin.spec : activateEdited(compiled, origin?.spec);
    return { diagnostics, isBroken: false, spec };
  }

  onUnmounted(() => {
    isClosed = true;
    compiler.stop();
  });
  return bench;
}
