import { agentCredential } from "@beltic/verify";
import { readExample, validatorsOf, variantsOf } from "../variants.js";

/** An agent with tools and nearly every optional field. */
export const buyer = variantsOf(readExample("agent/parts-buyer.json"));

/** An agent with only what it must have. */
export const reader = variantsOf(readExample("agent/manual-reader.json"));

export const { validate, findings } = validatorsOf(agentCredential);
