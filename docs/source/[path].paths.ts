import { listSourcePages } from "@beltic/site/vitepress";
import { FOLDERS } from "../.vitepress/folders.js";

export default { paths: () => listSourcePages(FOLDERS) };
