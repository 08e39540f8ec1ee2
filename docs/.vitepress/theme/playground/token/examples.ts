import { formatJson } from "../json.js";
import { emptyRequest, type Request } from "./request.js";

export interface TokenExample {
  readonly label: string;
  readonly request: Request;
}

/** The part of a test vector that an example needs. */
interface Vector {
  readonly name: string;
  readonly token: string | object;
  readonly nonce?: string;
  readonly options: { readonly audience?: string };
  readonly documents: Record<string, string | { verificationMethod?: { publicKeyJwk: object }[] }>;
}

const YEAR_IN_SECONDS = 365 * 86_400;

/** Makes the examples from the published test vectors. It runs in Node, when the site is built. */
export function tokenExamples(vectors: readonly Vector[]): TokenExample[] {
  const from = (name: string): Request => {
    const vector = vectors.find((each) => each.name === name);
    if (!vector) throw new Error(`The playground needs the test vector ${name}, and there is none.`);
    return toRequest(vector);
  };
  const good = from("es256-developer");
  return [
    { label: "Good", request: good },
    { label: "Tampered", request: { ...good, token: tamper(good.token) } },
    { label: "Revoked", request: from("revoked") },
    { label: "Presentation", request: from("merchant") },
    { label: "did:key, no status list", request: { ...from("es256-did-key"), key: "", documents: {} } },
  ];
}

function toRequest({ token, nonce = "", options: { audience = "" }, documents }: Vector): Request {
  const served = Object.entries(documents);
  const [method] = served.flatMap(([, body]) =>
    typeof body === "string" ? [] : (body.verificationMethod ?? []),
  );
  return {
    ...emptyRequest(),
    token: typeof token === "string" ? token : formatJson(token),
    key: method ? formatJson(method.publicKeyJwk) : "",
    audience,
    nonce,
    // Only the status lists, which are signed, so that they can never vouch for another issuer's token.
    documents: Object.fromEntries(
      served.flatMap(([url, body]) => (typeof body === "string" ? [[url, body]] : [])),
    ),
  };
}

/** Gives a token with a later expiry, under the old signature. */
function tamper(token: string): string {
  const [header, payload = "", signature] = token.split(".");
  const claims = JSON.parse(Buffer.from(payload, "base64url").toString());
  const changed = { ...claims, exp: claims.exp + YEAR_IN_SECONDS };
  return [header, Buffer.from(JSON.stringify(changed)).toString("base64url"), signature].join(".");
}
