/** For a site that has pages of its own beside the reference and the playground. Its theme is `@beltic/site/theme`. */
export type { Group, Link } from "./config/navigation.js";
export type { Folders } from "./config/repository.js";
export { defineSite, type SiteSettings } from "./config/site.js";
export { listSourcePages, type SourcePage } from "./config/sources.js";
export type { PlaygroundSettings, TokenExample } from "./playground/bundled.js";
