/** An agent's side of signed requests. It uses only web-standard APIs, and loads no verifier or validator. */
export { type AgentFetchOptions, createAgentFetch } from "./agent/agent-fetch.js";
export { RequestSigningError } from "./agent/request-signing-error.js";
export { type AgentOptions, signRequest } from "./agent/sign-request.js";
