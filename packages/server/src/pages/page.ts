import type { Role } from "../access/roles.js";
import type { Service } from "../http/context.js";
import type { Call } from "../operations/operation.js";
import { type Problem, toProblem } from "../problem.js";
import type { Markup } from "./markup/elements.js";

/** Every page is below this path, so that none hides a published document. */
export const BASE = "/portal";
export const HOME = `${BASE}/applications`;

/** One request for a page, by someone who is signed in. */
export interface Visit extends Call {
  readonly service: Service;
  readonly now: Date;
  /** The `:id` of the page's path, if it has one. */
  readonly id: string;
  readonly query: URLSearchParams;
  /** What a form sent. Absent unless the request is a POST. */
  readonly posted?: FormData | undefined;
}

/** What a page shows. */
export interface View {
  readonly title: string;
  readonly body: Markup;
  /** Why the request was refused. It sets the status, and the body says it. */
  readonly problem?: Problem | undefined;
}

export type Outcome =
  View | { readonly redirect: string } | { readonly download: string; readonly token: string };

export interface Page {
  /** Its path below {@link BASE}. */
  readonly path: string;
  /** The least role that may open it. */
  readonly role: Role;
  /** Set when it has a form that is sent back to it. */
  readonly takesForm?: true;
  answer(visit: Visit): Promise<Outcome>;
}

/** Reads a control's text, with `\n` for each line end. It is empty if there is none. */
export function readText(from: FormData | URLSearchParams | undefined, name: string): string {
  const value = from?.get(name);
  return typeof value === "string" ? value.replaceAll("\r\n", "\n") : "";
}

/** Reads a control's text without the space around it, or `undefined` if it is blank. */
export function readOption(from: FormData | URLSearchParams | undefined, name: string): string | undefined {
  return readText(from, name).trim() || undefined;
}

/** Does what a form asks, and leads on to the path that this gives. A refusal is shown in the form, as it was sent. */
export async function submit(
  act: () => Promise<string>,
  showForm: (problem: Problem) => View,
): Promise<Outcome> {
  try {
    return { redirect: await act() };
  } catch (error) {
    const problem = toProblem(error);
    if (problem.code === "internal-error") throw error;
    return { ...showForm(problem), problem };
  }
}
