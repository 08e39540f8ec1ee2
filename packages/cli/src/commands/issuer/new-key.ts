import type { NewKeyOptions, SigningAlgorithm } from "@beltic/issuer";
import type { Context } from "../../context.js";
import { withKey } from "../../input/secrets.js";
import type { StoreOptions } from "./store.js";

export interface KeyOptions extends StoreOptions {
  readonly alg?: SigningAlgorithm;
  readonly key?: string;
}

/** Gives `use` the key that `--alg` and `--key` ask for. */
export function withNewKey<Result>(
  context: Context,
  { alg: algorithm, key: file }: KeyOptions,
  use: (options: NewKeyOptions) => Promise<Result>,
): Promise<Result> {
  return file === undefined
    ? use({ algorithm })
    : withKey(context, "--key", file, (key) => use({ algorithm, key }));
}
