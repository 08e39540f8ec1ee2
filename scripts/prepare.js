// npm runs this in its temporary clone when the repository is installed from a git URL.
import { build, installForBuild, node } from "./workspace.js";

// pnpm runs `prepare` after each install, the one below included, and `npx beltic` when it links the checkout.
const { npm_config_user_agent: agent = "", npm_command: command } = process.env;
if (!agent.startsWith("pnpm/") && command !== "exec") {
  installForBuild();
  build();
  node("scripts/bundle.js");
}
