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
  /** The places that have a loss at or under them. */
  readonly #loosened = new Set<string>();
  /** For each message about a format, the places where that is used. */
  readonly #formats = new Map<string, Origin[]>();
  #steps = 0;

  /** Records a check that the spec lacks. */
  lose(at: Origin, message: string): undefined {
    this.lost.set(JSON.stringify([at, message]), { ...at, message });
    this.#markLoosened(at);
    return undefined;
  }

  /** Records a use of a format that is checked differently, or not at all. */
  noteFormat(at: Origin, message: string, { isChecked }: { isChecked: boolean }): void {
    const places = this.#formats.get(message) ?? [];
    places.push(at);
    this.#formats.set(message, places);
    if (!isChecked) this.#markLoosened(at);
  }

  #markLoosened({ file = "", pointer }: Origin): void {
    for (const steps = pointer.split("/"); steps.length > 0; steps.pop())
      this.#loosened.add(`${file}#${steps.join("/")}`);
  }

  get hasLoss(): boolean {
    return this.#loosened.size > 0;
  }

  hasLossUnder({ file = "", pointer }: Origin): boolean {
    return this.#loosened.has(`${file}#${pointer}`);
  }

  /** Lists what can change a verdict: the losses, and then each format once, at its first use. */
  listLost(): ImportNote[] {
    const formats = [...this.#formats].flatMap(([message, places]) =>
      places.slice(0, 1).map((at) => ({
        ...at,
        message: places.length > 1 ? `${message} The schema uses it in ${places.length} places.` : message,
      })),
    );
    return [...this.lost.values(), ...formats];
  }

  note(at: Origin, message: string): void {
    this.notes.set(JSON.stringify([at, message]), { ...at, message });
  }

  spend(steps = 1): void {
    this.#steps += steps;
    if (this.#steps <= MOST_STEPS) return;
    throw new ProjectError(
      "The schema's references and alternatives expand past the limit of 500,000 steps. Import it in parts.",
    );
  }
}
