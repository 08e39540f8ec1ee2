// Installs if need be, and compiles every package from the committed generated files.
import { install, tsc } from "./workspace.js";

install();
tsc("--build");
