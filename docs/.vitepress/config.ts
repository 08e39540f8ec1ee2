import { FOLDERS } from "./folders.js";
import { siteConfig } from "./site.js";

export default siteConfig(FOLDERS);
