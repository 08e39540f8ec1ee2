/** `impossible` is a proof. `undecided` means that the search gave up, and must never be taken for one. */
export type Outcome<Value = unknown> = { readonly kind: "found"; readonly value: Value } | Failure;

export type Failure = { readonly kind: "impossible" } | { readonly kind: "undecided" };

export const IMPOSSIBLE: Failure = { kind: "impossible" };
export const UNDECIDED: Failure = { kind: "undecided" };

export function found<Value>(value: Value): Outcome<Value> {
  return { kind: "found", value };
}

/** Tries each option until one finds something. It is impossible only if they all are. */
export function firstFound<Option, Value>(
  options: Iterable<Option>,
  attempt: (option: Option) => Outcome<Value>,
): Outcome<Value> {
  let failure = IMPOSSIBLE;
  for (const option of options) {
    const outcome = attempt(option);
    if (outcome.kind === "found") return outcome;
    if (outcome.kind === "undecided") failure = UNDECIDED;
  }
  return failure;
}
