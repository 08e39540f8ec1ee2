import { pointerStep } from "@beltic/core/runtime";
import { ProjectError } from "../project-error.js";

/** A part of a schema that the spec does not have as it stands. */
export interface ImportNote {
  /** Set when the part is in another file. It is relative to the schema's folder. */
  readonly file?: string;
  /** A JSON Pointer into the schema. */
  readonly pointer: string;
  readonly message: string;
}

export type Origin = Omit<ImportNote, "message">;

export function below(origin: Origin, ...keys: readonly (string | number)[]): Origin {
  return { ...origin, pointer: origin.pointer + keys.map(pointerStep).join("") };
}

/** References let a small file stand for a schema of any size, so the work has a limit of its own. */
const MOST_STEPS = 500_000;

/** Collects what one import leaves out, each thing once. */
export class Report {
  readonly lost = new Map<string, ImportNote>();
  readonly notes = new Map<string, ImportNote>();
  #steps = 0;

  /** Records something that can change a verdict. */
  lose(at: Origin, message: string): undefined {
    this.lost.set(JSON.stringify([at, message]), { ...at, message });
    return undefined;
  }

  note(at: Origin, message: string): void {
    this.notes.set(JSON.stringify([at, message]), { ...at, message });
  }

  spend(): void {
    if (++this.#steps <= MOST_STEPS) return;
    throw new ProjectError(
      "The schema's references and alternatives expand past the limit of 500,000 steps. Import it in parts.",
    );
  }
}
