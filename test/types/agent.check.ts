// Compiled, never run. Each expected error is a credential or a reading that the types must refuse.
import type { AgentCredential, AgentCredentialViews, AgentTool, ValidAgentCredential } from "@beltic/types";

declare function accept(credential: ValidAgentCredential): void;
declare function read<Value>(value: Value): void;
declare const plain: AgentCredential;
declare const tool: AgentTool;
declare const signed: Pick<ValidAgentCredential, "proof">;

const agent = {
  ...plain,
  proof: signed.proof,
  assuranceMetadata: null,
  developerId: "df53d549-1b98-4070-931f-f36af6fef77d",
  toolsList: null,
  httpSigningKeyJwkThumbprint: null,
  keyDirectoryUrl: null,
  dataCategoriesProcessed: ["pii" as const],
};

accept(agent);
// @ts-expect-error only validation makes a credential valid
accept(plain);
// @ts-expect-error a misspelt key
accept({ ...agent, agentNmae: "Reader" });
// @ts-expect-error an agent names its developer
accept({ ...agent, developerId: null, developerCredentialId: null });

accept({
  ...agent,
  toolsList: [tool],
  toolsLastAudited: "2031-03-04",
  toolAbuseRobustnessScore: 90,
  toolAbuseBenchmarkName: "Example Suite",
  toolAbuseBenchmarkVersion: "1.0.0",
  toolAbuseEvaluationDate: "2031-03-04",
  toolAbuseAssuranceSource: "beltic",
});
// @ts-expect-error tools are audited and tested
accept({ ...agent, toolsList: [tool] });

const keyDirectoryUrl = "https://agent.example/keys";
accept({ ...agent, keyDirectoryUrl, httpSigningKeyJwkThumbprint: "thumbprint" });
// @ts-expect-error a key directory comes with a thumbprint
accept({ ...agent, keyDirectoryUrl });

accept({ ...agent, dataCategoriesProcessed: ["phi"], complianceCertifications: ["hipaa"] });
// @ts-expect-error health data needs a certification
accept({ ...agent, dataCategoriesProcessed: ["phi"], complianceCertifications: [] });
// @ts-expect-error children's data needs an age restriction
accept({ ...agent, dataCategoriesProcessed: ["children_data"], ageRestrictions: "none" });

declare const valid: ValidAgentCredential;
read<AgentCredential>(valid);

declare const views: AgentCredentialViews;
read<string>(views.merchant.agentName);
read(views.regulator.proof);
// @ts-expect-error only a regulator sees the proof
read(views.elevated.proof);
