// Compiled, never run.
import type { ValidDeveloperCredential } from "@beltic/types";
import { createVerifier } from "@beltic/verify";
import { createAgentFetch } from "@beltic/verify/agent";
import { type AgentVariables, requireAgent } from "@beltic/verify/hono";
import { Hono } from "hono";

const verifier = createVerifier({
  trustedIssuers: [],
  fetch: async (_, { addresses }) => Response.json(addresses satisfies readonly string[] | undefined),
});

// The whole site reports, and one route refuses.
new Hono().use(requireAgent(verifier, { reportOnly: true })).post("/", requireAgent(verifier), (c) => {
  const { verification } = c.var;
  if (!verification.partial) verification.developer satisfies ValidDeveloperCredential;
  // @ts-expect-error A presentation may withhold it.
  c.var.developer.legalName satisfies string;
  return c.text(c.var.agent.agentName ?? "");
});

const app = new Hono<{ Variables: AgentVariables }>();
app.use(requireAgent(verifier));
app.get("/", (c) => c.text(c.var.agent.agentName ?? ""));

createAgentFetch({ key: "", agent: "", fetch: app.request });
