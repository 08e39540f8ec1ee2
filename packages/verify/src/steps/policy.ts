import {
  agentCredential,
  type CredentialDefinition,
  developerCredential,
  type Finding,
} from "../generated/index.js";
import type { CompiledPolicy } from "../policy/compile.js";
import type { Evidence, Requirement } from "../policy/requirements.js";
import { finding } from "../rejection.js";

/** A credential's place in a chain, or `alone`. */
export type Role = "agent" | "developer" | "alone";

/** Step 7: the credential meets the verifier's own demands. */
export async function checkPolicy(
  evidence: Evidence,
  role: Role,
  policy: CompiledPolicy,
  now: number,
): Promise<Finding[]> {
  const { definition, body, shown } = evidence;
  if (policy.types && role !== "developer" && !policy.types.includes(definition.id)) {
    return [
      finding("wrong-type", `The policy accepts ${policy.types.join(", ")}, and this is ${definition.id}.`),
    ];
  }
  const own = policy.requirements.filter((requirement) => isAbout(requirement, definition));
  const others = policy.requirements.filter((requirement) => !own.includes(requirement));
  const errors = [
    ...own.flatMap((requirement) => requirement.judge(evidence, now) ?? []),
    ...unanswered(others, own, evidence, role, now),
  ];
  if (errors.length > 0 || !policy.check) return errors;
  try {
    const verdict = await policy.check({
      type: definition.id,
      ...(shown
        ? { partial: true, credential: shown.view, atLeast: shown.atLeast }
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

function isAbout({ field }: Requirement, { fields }: CredentialDefinition): boolean {
  return field === undefined || fields.some(({ name }) => name === field);
}

/**
 * Requirements on fields that this kind of credential does not have. They fail, as it lacks the value, unless
 * the other credential of a chain answers them, or it is a developer and the policy also speaks of developers.
 */
function unanswered(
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
