import type { PublicKey } from "../keys/public-key.js";

/** What a signature is checked against. */
export type Signed =
  /** The three segments of a JWS, as received. */
  | { readonly kind: "jws"; readonly header: string; readonly payload: string; readonly signature: string }
  | {
      readonly kind: "bytes";
      readonly data: Uint8Array<ArrayBuffer>;
      readonly signature: Uint8Array<ArrayBuffer>;
    };

/** The work that Node does faster with its own modules. Both implementations give the same answers. */
export interface Platform {
  /** The bytes of unpadded base64url. Any other spelling of them gives `undefined`. */
  decodeBase64url(text: string): Uint8Array | undefined;
  /** The same bytes as UTF-8 text, or `undefined` if they are not that either. */
  decodeText(text: string): string | undefined;
  /** Whether the signature holds. A key that cannot be imported gives `false`. */
  verify(signed: Signed, key: PublicKey): boolean | Promise<boolean>;
}

/** WebCrypto's parameters for each algorithm. */
export const WEB_ALGORITHMS = {
  ES256: { name: "ECDSA", hash: "SHA-256" },
  EdDSA: { name: "Ed25519" },
  RS256: { name: "RSASSA-PKCS1-v1_5" },
};

const UTF8 = new TextDecoder("utf-8", { fatal: true });

/** Decodes UTF-8, or returns `undefined` for other bytes. */
export function decodeUtf8(bytes: Uint8Array | undefined): string | undefined {
  try {
    return bytes && UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}
