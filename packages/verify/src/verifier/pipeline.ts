import { isPresentation } from "@beltic/core/sd-jwt";
import type { Finding } from "../generated/index.js";
import { isSameKey } from "../keys/public-key.js";
import type { Step } from "../results/codes.js";
import { finding, Rejection } from "../results/rejection.js";
import type { VerificationFinding } from "../results/results.js";
import { type Binding, checkConfirmation, checkKeyBinding } from "../sd-jwt/key-binding.js";
import { openPresentation } from "../sd-jwt/shown.js";
import { checkClaims } from "../steps/claims.js";
import { findKeys, findTrustedIssuer, identifySigner } from "../steps/key.js";
import { type Form, parsePresentation, parseToken, readTokenText, type Token } from "../steps/parse.js";
import { isPending } from "../steps/pending.js";
import { checkPolicy, type Role, runCheck } from "../steps/policy.js";
import { checkSchema } from "../steps/schema.js";
import { checkSignature } from "../steps/signature.js";
import { checkStatus, prepareInquiries } from "../steps/status.js";
import type { Context } from "./context.js";
import { type Grounds, KeptFindings, KeptWork } from "./kept-work.js";

/** Records one credential's progress through the steps, and their findings. It is valid when there is no error. */
export class Verification {
  readonly errors: VerificationFinding[] = [];
  readonly warnings: VerificationFinding[] = [];
  step: Step = "parse";
  /** There once the input has been parsed. */
  token?: Token;
  /** Whether the signature has held. */
  authentic = false;
  /** There for a token that was known. */
  grounds?: Grounds;
  /** The ids of the rules that a presentation leaves undecided. */
  undecided: readonly string[] = [];

  /** @param at The time of the verification, in milliseconds. */
  constructor(readonly at: number) {}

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
  readonly form: Form;
  readonly binding?: Binding;
}

/** Takes a credential through the seven steps, as far as it gets. Whatever goes wrong on the way rejects it. */
export async function runSteps(
  input: unknown,
  { role, form, binding }: Expected,
  context: Context,
): Promise<Verification> {
  const { settings, tokens } = context;
  const now = settings.clock();
  const verification = new Verification(now);
  try {
    const text = readTokenText(input);
    const known = tokens?.get(text, form);
    const isPartial =
      known?.isPartial ?? (form === "either" ? isPresentation(text) : form === "presentation");
    const kept = known?.work ?? new KeptWork();
    if (known) known.work = kept;
    let token = kept.parsed ?? (isPartial ? parsePresentation(text, settings) : parseToken(text, settings));
    if (isPending(token)) token = await token;
    verification.token = kept.parsed = token;

    verification.step = "key";
    kept.signer ??= identifySigner(token, findTrustedIssuer(token, settings));
    const found = findKeys(kept.signer, context, now);
    const keys = isPending(found) ? await found : found;

    // A token that was seen before skips this step, but only while the issuer lists the same key.
    verification.step = "signature";
    const isKnown = known !== undefined && keys.some((key) => isSameKey(key, known.key));
    if (!isKnown) {
      const key = await checkSignature(token, keys);
      tokens?.set({ text, isPartial, key });
    }
    if (token.sdJwt) token = kept.opened ??= await openPresentation(token, token.sdJwt);
    verification.token = token;
    verification.authentic = true;

    verification.step = "claims";
    const findings = isKnown ? kept.findingsAt(now, token, settings) : new KeptFindings();
    if (isKnown) verification.grounds = { work: kept, token, findings, key: known.key };
    findings.claims ??= checkClaims(token, settings, now);
    if (!verification.passes(findings.claims)) return verification;
    checkConfirmation(token);
    if (binding && (binding.required || token.sdJwt?.keyBinding))
      await checkKeyBinding(token, binding, settings, now);

    verification.step = "schema";
    findings.schema ??= checkSchema(token, settings, new Date(now));
    const { errors, warnings, undecided } = findings.schema;
    if (undecided) verification.undecided = Object.freeze(undecided);
    if (!verification.passes(errors, warnings)) return verification;

    verification.step = "status";
    kept.inquiries ??= prepareInquiries(token, kept.signer.issuer, context);
    const asked = checkStatus(kept.inquiries, token, context, now);
    const status = isPending(asked) ? await asked : asked;
    if (!verification.passes(status.errors, status.warnings)) return verification;

    verification.step = "policy";
    const { check } = settings.policy;
    findings.policy[role] ??= checkPolicy(token, role, settings.policy, now);
    if (verification.passes(findings.policy[role]) && check)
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
