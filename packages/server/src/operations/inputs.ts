import { expecting, type OptionCheck } from "@beltic/core/options";
import { isObject } from "@beltic/core/runtime";
import { KeyError, type KeyInput, publicJwkOf } from "@beltic/issuer";

/** One plain address. It has nothing that a mail header would read as a name, a comment or a second address. */
const ADDRESS = /^[^\s\p{C}@<>()[\]\\,;:"]{1,64}@[\p{L}\p{N}][\p{L}\p{N}.-]{0,252}$/u;

export function isAddress(value: unknown): value is string {
  return typeof value === "string" && ADDRESS.test(value);
}

export const address: OptionCheck = expecting("one email address, such as name@example.com", isAddress);

export const jsonObject: OptionCheck = expecting("an object", isObject);

export const publicKey: OptionCheck = expecting(
  "an Ed25519 or P-256 public key, as a JWK or PEM",
  (value) => {
    try {
      return Boolean(publicJwkOf(value as KeyInput));
    } catch (error) {
      if (error instanceof KeyError) return false;
      throw error;
    }
  },
);
