import { asObject, isObject } from "@beltic/core/runtime";
import { Unavailable, withinTime } from "../network/download.js";
import type { DidResolver } from "../verifier/options.js";
import { type IssuerKey, readDidDocument } from "./key-sets.js";
import { ALWAYS } from "./validity.js";

/** A code such as `notFound`. Longer text may quote a URL with a secret in it. */
const ERROR_CODE = /^[A-Za-z_]{1,40}$/;

/**
 * Asks the caller's resolver for the keys of a DID.
 *
 * @throws {@link Unavailable}
 */
export async function resolveKeys(resolver: DidResolver, did: string, timeout: number): Promise<IssuerKey[]> {
  const result: unknown = await withinTime("the resolver", timeout, () => resolver.resolve(did));
  const { didDocument, didDocumentMetadata, didResolutionMetadata } = asObject(result);
  // Such a DID often has no document left, so one entry stands for every key that it had.
  if (asObject(didDocumentMetadata).deactivated)
    return [{ id: undefined, key: "its DID has been deactivated", validity: ALWAYS }];

  const { error } = asObject(didResolutionMetadata);
  if (error) {
    // Since DID Resolution 1.0, an error is an object whose type is a URL that ends in the code.
    const code = String(isObject(error) ? (error.type ?? "") : error).replace(
      /^https:\/\/www\.w3\.org\/ns\/did#/,
      "",
    );
    throw new Unavailable(
      `the resolver reported ${ERROR_CODE.test(code) ? `the error ${code}` : "an error"}`,
    );
  }
  if (!isObject(didDocument)) throw new Unavailable("the resolver gave no DID document");
  return readDidDocument(didDocument, did, didDocumentMetadata);
}
