import type { RequestResult } from "../results/request-results.js";

interface Verdict {
  readonly verifier: object;
  readonly publicUrl: string | undefined;
  readonly result: RequestResult;
}

const verdicts = new WeakMap<object, Verdict[]>();

/** Verifies a framework's request once for each verifier, since a second middleware would find its nonce spent. */
export async function verifyOnce(
  request: object,
  { verifier, publicUrl }: Omit<Verdict, "result">,
  verify: () => Promise<RequestResult>,
): Promise<RequestResult> {
  const earlier = verdicts.get(request) ?? [];
  const same = earlier.find((each) => each.verifier === verifier && each.publicUrl === publicUrl);
  if (same) return same.result;
  const result = await verify();
  verdicts.set(request, [...earlier, { verifier, publicUrl, result }]);
  return result;
}
