import { agentCredential, developerCredential, type Finding } from "../generated/index.js";
import type { CompiledPolicy } from "../policy/compile.js";
import type { Evidence } from "../policy/evidence.js";
import { isAbout, type Requirement } from "../policy/requirements.js";
import { finding } from "../results/rejection.js";

/** A credential's place in a chain, or `alone`. */
export type Role = "agent" | "developer" | "alone";

/** Checks that the credential meets the verifier's own demands (step 7). */
export function checkPolicy(evidence: Evidence, role: Role, policy: CompiledPolicy, now: number): Finding[] {
  const { definition } = evidence;
  if (policy.types && role !== "developer" && !policy.types.includes(definition.id)) {
    return [
      finding("wrong-type", `The policy accepts ${policy.types.join(", ")}, and this is ${definition.id}.`),
    ];
  }
  const { own = [], others = policy.requirements } = policy.byDefinition.get(definition) ?? {};
  const errors = own
    .map((requirement) => requirement.judge(evidence, now))
    .filter((error) => error !== undefined);
  return others.length > 0 ? [...errors, ...checkUnanswered(others, own, evidence, role, now)] : errors;
}

/** Runs the policy's own check on a credential that has passed all else (the end of step 7). */
export async function runCheck(
  check: NonNullable<CompiledPolicy["check"]>,
  { definition, body, shown }: Evidence,
  undecided: readonly string[],
): Promise<Finding[]> {
  try {
    const verdict = await check({
      type: definition.id,
      ...(shown
        ? {
            partial: true,
            credential: shown.view,
            atLeast: shown.atLeast,
            abridged: shown.abridged,
            undecided,
          }
        : { partial: false, credential: body }),
    });
    if (verdict === true) return [];
    return [
      finding(
        "policy-rejected",
        (typeof verdict === "string" && verdict) || "The policy's check refused the credential.",
      ),
    ];
  } catch {
    // The error's text could hold any value of the credential.
    return [finding("policy-rejected", "The policy's check threw an error.")];
  }
}

/**
 * Checks the requirements on fields that this kind of credential does not have. They fail, as it lacks the value,
 * unless the other credential of a chain answers them, or it is a developer and the policy also speaks of
 * developers.
 */
function checkUnanswered(
  others: readonly Requirement[],
  own: readonly Requirement[],
  evidence: Evidence,
  role: Role,
  now: number,
): Finding[] {
  const { name } = evidence.definition;
  const isAgent = name === agentCredential.name;
  const isDeveloper = name === developerCredential.name;
  const partner = isAgent ? developerCredential : agentCredential;
  const excused =
    role !== "alone" || (isDeveloper && own.some((requirement) => !isAbout(requirement, partner)));
  return others.flatMap((requirement) => {
    if (!isAbout(requirement, partner))
      return role === "developer" ? [] : (requirement.judge(evidence, now) ?? []);
    if (excused) return [];
    if (!isAgent) return requirement.judge(evidence, now) ?? [];
    return finding(
      "developer-required",
      `The policy's ${requirement.option} is about the agent's developer. Use verifyChain.`,
    );
  });
}
