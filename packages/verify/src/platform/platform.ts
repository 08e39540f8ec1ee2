import type { PublicKey } from "../keys/public-key.js";

/** What a signature is checked against. */
export type Signed =
  /** The two signed segments of a JWS, as received. */
  | {
      readonly kind: "jws";
      readonly header: string;
      readonly payload: string;
      readonly signature: Uint8Array;
    }
  /** Text in parts, with a character for each byte, as HTTP headers are. */
  | {
      readonly kind: "latin1";
      readonly parts: readonly string[];
      readonly signature: Uint8Array<ArrayBuffer>;
    }
  | {
      readonly kind: "bytes";
      readonly data: Uint8Array<ArrayBuffer>;
      readonly signature: Uint8Array<ArrayBuffer>;
    };

/** A request, with the only addresses that it may connect to. */
export type PinnedInit = RequestInit & { readonly addresses: readonly string[] };

/** The work that Node does faster with its own modules. Both implementations give the same answers. */
export interface Platform {
  /** The bytes of unpadded base64url. Any other spelling of them gives `undefined`. */
  decodeBase64url(text: string): Uint8Array | undefined;
  /** The same bytes as UTF-8 text, or `undefined` if they are not that either. */
  decodeText(text: string): string | undefined;
  /** Whether the signature holds. A key that cannot be imported gives `false`. */
  verify(signed: Signed, key: PublicKey): boolean | Promise<boolean>;
  /** The bytes of text that is known to be base64. */
  decodeBase64(text: string): Uint8Array<ArrayBuffer>;
  digest(hash: "SHA-256" | "SHA-512", data: Uint8Array<ArrayBuffer>): Uint8Array | Promise<Uint8Array>;
  /** Finds all the IP addresses of a host, where the platform can. The web's cannot. */
  readonly resolve?: (host: string) => Promise<readonly { readonly address: string }[]>;
  /** Fetches from the given addresses, where the platform lets a program choose. The web's does not. */
  fetchPinned(url: string, init: PinnedInit): Promise<Response>;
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

/** Gives the bytes of text that has a character for each. */
export function encodeLatin1(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
