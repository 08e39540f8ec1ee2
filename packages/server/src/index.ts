export { type ApiKey, createApiKey, listApiKeys, revokeApiKey } from "./access/api-keys.js";
export type { Role } from "./access/roles.js";
export type { ServerEvent } from "./log.js";
export type { ServerOptions } from "./options.js";
export { type Server, startServer } from "./server.js";
