// Compiled, never run. Each expected error is a reading of a presentation that the types must refuse.
import { createVerifier } from "@beltic/verify";

declare function read<Value>(value: Value): void;
declare const token: string;

const verifier = createVerifier({
  trustedIssuers: ["did:web:issuer.example"],
  policy: {
    check(subject) {
      if (subject.type !== "developer-v1") return true;
      // @ts-expect-error It may be a presentation.
      read<string>(subject.credential.legalName);
      if (!subject.partial) read<string>(subject.credential.legalName);
      return true;
    },
  },
});

const result = await verifier.verifyPresentation(token);
if (result.valid && result.type === "developer-v1") {
  const { credential } = result;
  read<string | undefined>(credential.legalName);
  read<boolean | undefined>(credential.hasBusinessPhone);
  read<string | undefined>(credential.registeredAddress?.city);
  // @ts-expect-error A required field may be withheld.
  read<string>(credential.legalName);
  // @ts-expect-error So may a required part of a field that is shown.
  if (credential.registeredAddress) read<string>(credential.registeredAddress.country);
  // @ts-expect-error There is no such field.
  read(credential.legalNme);
}

const chain = await verifier.verifyChain(token, { developer: token });
if (chain.valid) {
  // @ts-expect-error Either credential may be a presentation.
  read<string>(chain.agent.agentName);
  if (chain.partial) read<string | number | undefined>(chain.atLeast.developer.kybTier);
  else read<string>(chain.agent.agentName);
}
