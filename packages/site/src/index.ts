export { type BuildOptions, buildSite } from "./build.js";
export { type ServeOptions, type ServeResult, type SiteServer, serveSite } from "./serve.js";
export type { SiteOptions, SiteReport } from "./workshop.js";
