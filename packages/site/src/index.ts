export { type BuildOptions, type BuildResult, buildSite } from "./build.js";
export { type ServeOptions, type ServeResult, type SiteServer, serveSite } from "./serve.js";
export type { SiteOptions } from "./workshop.js";
