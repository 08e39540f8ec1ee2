// Takes the published test vectors through the verifier, and prints the results and whether `eval` is allowed.
import presentations from "@beltic/schemas/vectors/presentations.json" with { type: "json" };
import tokens from "@beltic/schemas/vectors/tokens.json" with { type: "json" };
import { createVerifier } from "@beltic/verify";

function verify(method, { options, now, documents, token, developer, nonce }) {
  const fetch = async (url) => {
    const body = documents[url];
    if (body === undefined) return new Response(null, { status: 404 });
    return typeof body === "string" ? new Response(body) : Response.json(body);
  };
  const verifier = createVerifier({ ...options, fetch, now: () => new Date(now) });
  const bound = nonce === undefined ? {} : { nonce };
  return developer ? verifier.verifyChain(token, { developer, ...bound }) : verifier[method](token, bound);
}

function mayEvaluate() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

const results = [];
for (const [method, cases] of Object.entries({ verify: tokens, verifyPresentation: presentations })) {
  for (const vector of cases) {
    const { valid, errors } = await verify(method, vector);
    results.push({ name: vector.name, valid, code: errors[0]?.code });
  }
}
console.log(JSON.stringify({ mayEvaluate: mayEvaluate(), results }));
