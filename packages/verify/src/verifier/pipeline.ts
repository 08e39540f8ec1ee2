import { isPresentation } from "@beltic/core/sd-jwt";
import type { Finding } from "../generated/index.js";
import { isSameKey } from "../keys/public-key.js";
import type { Step } from "../results/codes.js";
import { finding, Rejection } from "../results/rejection.js";
import type { VerificationFinding } from "../results/results.js";
import { type Binding, checkConfirmation, checkKeyBinding } from "../sd-jwt/key-binding.js";
import { openPresentation } from "../sd-jwt/shown.js";
import { checkClaims } from "../steps/claims.js";
import { findKeys, findTrustedIssuer } from "../steps/key.js";
import { parsePresentation, parseToken, readTokenText, type Token } from "../steps/parse.js";
import { isPending } from "../steps/pending.js";
import { checkPolicy, type Role, runCheck } from "../steps/policy.js";
import { checkSchema } from "../steps/schema.js";
import { checkSignature } from "../steps/signature.js";
import { checkStatus } from "../steps/status.js";
import type { Context } from "./context.js";
import { KeptFindings } from "./kept-findings.js";

/** Records one credential's progress through the steps, and their findings. It is valid when there is no error. */
export class Verification {
  readonly errors: VerificationFinding[] = [];
  readonly warnings: VerificationFinding[] = [];
  step: Step = "parse";
  /** There once the input has been parsed. */
  token?: Token;
  /** Whether the signature has held. */
  authentic = false;
  /** The ids of the rules that a presentation leaves undecided. */
  undecided: readonly string[] = [];

  constructor(readonly at: Date) {}

  /** Records the current step's findings, and says whether the next step may run. */
  passes(errors: readonly Finding[], warnings: readonly Finding[] = []): boolean {
    for (const error of errors) this.errors.push({ step: this.step, ...error });
    for (const warning of warnings) this.warnings.push({ step: this.step, ...warning });
    return this.errors.length === 0;
  }
}

/** What the caller is verifying. */
export interface Expected {
  readonly role: Role;
  readonly form: "credential" | "presentation" | "either";
  readonly binding?: Binding;
}

/** Takes a credential through the seven steps, as far as it gets. Whatever goes wrong on the way rejects it. */
export async function runSteps(
  input: unknown,
  { role, form, binding }: Expected,
  context: Context,
): Promise<Verification> {
  const { settings } = context;
  const now = settings.clock();
  const verification = new Verification(new Date(now));
  try {
    const text = readTokenText(input);
    const isPartial = form === "presentation" || (form === "either" && isPresentation(text));
    // A presentation is made for one request, so there is no use in keeping it.
    const tokens = isPartial ? undefined : context.tokens;
    const known = tokens?.get(text);
    let token = known?.parsed ?? (isPartial ? parsePresentation(text, settings) : parseToken(text, settings));
    if (isPending(token)) token = await token;
    if (known) known.parsed = token;
    verification.token = token;

    verification.step = "key";
    const issuer = findTrustedIssuer(token, settings);
    const found = findKeys(token, issuer, context);
    const keys = isPending(found) ? await found : found;

    // A token that was seen before skips this step, but only while the issuer lists the same key.
    verification.step = "signature";
    if (!known || !keys.some((key) => isSameKey(key, known.key))) {
      const key = await checkSignature(token, keys);
      tokens?.set({ text, key });
    }
    if (token.sdJwt) token = await openPresentation(token, token.sdJwt);
    verification.token = token;
    verification.authentic = true;

    verification.step = "claims";
    if (known) known.findings ??= new KeptFindings(token);
    const kept = known?.findings;
    if (!verification.passes(kept?.checkClaims(settings, now) ?? checkClaims(token, settings, now)))
      return verification;
    checkConfirmation(token);
    if (binding) await checkKeyBinding(token, binding, settings, now);

    verification.step = "schema";
    const schema =
      kept?.checkSchema(settings, verification.at) ?? checkSchema(token, settings, verification.at);
    if (schema.undecided) verification.undecided = Object.freeze(schema.undecided);
    if (!verification.passes(schema.errors, schema.warnings)) return verification;

    verification.step = "status";
    const asked = checkStatus(token, issuer, context, now);
    const status = isPending(asked) ? await asked : asked;
    if (!verification.passes(status.errors, status.warnings)) return verification;

    verification.step = "policy";
    const { check } = settings.policy;
    if (verification.passes(checkPolicy(token, role, settings.policy, now)) && check)
      verification.passes(await runCheck(check, token, verification.undecided));
  } catch (error) {
    verification.passes([
      error instanceof Rejection
        ? finding(error.code, error.message, error.path)
        : finding(
            "internal-error",
            `The step ${verification.step} failed unexpectedly, so the credential is rejected.`,
          ),
    ]);
  }
  return verification;
}
