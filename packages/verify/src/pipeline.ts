import type { Step } from "./codes.js";
import type { Context } from "./context.js";
import type { Finding } from "./generated/index.js";
import { isSameKey } from "./keys/public-key.js";
import { isPending } from "./pending.js";
import { finding, Rejection } from "./rejection.js";
import type { VerificationFinding } from "./results.js";
import { type Binding, checkConfirmation, checkKeyBinding } from "./sd-jwt/key-binding.js";
import { openPresentation } from "./sd-jwt/shown.js";
import { checkClaims } from "./steps/claims.js";
import { findKeys, trustedIssuerOf } from "./steps/key.js";
import { isPresentation, parsePresentation, parseToken, type Token, textOf } from "./steps/parse.js";
import { checkPolicy, type Role, runCheck } from "./steps/policy.js";
import { checkSchema } from "./steps/schema.js";
import { checkSignature } from "./steps/signature.js";
import { checkStatus } from "./steps/status.js";

/** One credential's way through the steps. It is valid when there is no error. */
export class Passage {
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
): Promise<Passage> {
  const { settings } = context;
  const now = settings.clock();
  const passage = new Passage(new Date(now));
  try {
    const text = textOf(input);
    const isPartial = form === "presentation" || (form === "either" && isPresentation(text));
    // A presentation is made for one request, so there is no use in keeping it.
    const tokens = isPartial ? undefined : context.tokens;
    const known = tokens?.get(text);
    let token = known?.parsed ?? (isPartial ? parsePresentation(text, settings) : parseToken(text, settings));
    if (isPending(token)) token = await token;
    if (known) known.parsed = token;
    passage.token = token;

    passage.step = "key";
    const issuer = trustedIssuerOf(token, settings);
    const found = findKeys(token, issuer, context);
    const keys = isPending(found) ? await found : found;

    // A token that was seen before skips only this step, and only while the issuer lists the same key.
    passage.step = "signature";
    if (!known || !keys.some((key) => isSameKey(key, known.key))) {
      const key = await checkSignature(token, keys);
      tokens?.set({ text, key });
    }
    if (token.sdJwt) token = await openPresentation(token, token.sdJwt);
    passage.token = token;
    passage.authentic = true;

    passage.step = "claims";
    if (!passage.passes(checkClaims(token, settings, now))) return passage;
    checkConfirmation(token);
    if (binding) await checkKeyBinding(token, binding, settings, now);

    passage.step = "schema";
    const schema = checkSchema(token, settings, passage.at);
    if (schema.undecided) passage.undecided = Object.freeze(schema.undecided);
    if (!passage.passes(schema.errors, schema.warnings)) return passage;

    passage.step = "status";
    const asked = checkStatus(token, issuer, context, now);
    const status = isPending(asked) ? await asked : asked;
    if (!passage.passes(status.errors, status.warnings)) return passage;

    passage.step = "policy";
    const { check } = settings.policy;
    if (passage.passes(checkPolicy(token, role, settings.policy, now)) && check)
      passage.passes(await runCheck(check, token, passage.undecided));
  } catch (error) {
    passage.passes([
      error instanceof Rejection
        ? finding(error.code, error.message, error.path)
        : finding(
            "internal-error",
            `The step ${passage.step} failed unexpectedly, so the credential is rejected.`,
          ),
    ]);
  }
  return passage;
}
