import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { TokenExample } from "@beltic/site/vitepress";

/** The part of a test vector that an example needs. */
interface Vector {
  readonly name: string;
  readonly token: string;
  readonly nonce?: string;
  readonly options: { readonly audience?: string };
  readonly documents: Record<string, string | { verificationMethod?: { publicKeyJwk: object }[] }>;
}

/** Makes the playground's example tokens from the published test vectors in a folder. */
export function readTokenExamples(folder: string): TokenExample[] {
  const vectors: Vector[] = ["tokens", "presentations"].flatMap((name) =>
    JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8")),
  );
  const from = (label: string, name: string): TokenExample => {
    const vector = vectors.find((each) => each.name === name);
    if (!vector) throw new Error(`The playground needs the test vector ${name}, and there is none.`);
    return toExample(label, vector);
  };
  return [
    from("Good", "es256-developer"),
    from("Revoked", "revoked"),
    from("Presentation", "merchant"),
    { ...from("did:key, no status list", "es256-did-key"), key: "", documents: {} },
  ];
}

function toExample(label: string, { token, nonce, options: { audience }, documents }: Vector): TokenExample {
  const served = Object.entries(documents);
  const [method] = served.flatMap(([, body]) =>
    typeof body === "string" ? [] : (body.verificationMethod ?? []),
  );
  return {
    label,
    token,
    key: method && JSON.stringify(method.publicKeyJwk, null, 2),
    audience,
    nonce,
    // Only the status lists, which are signed, so that they can never vouch for another issuer's token.
    documents: Object.fromEntries(
      served.flatMap(([url, body]) => (typeof body === "string" ? [[url, body]] : [])),
    ),
  };
}
