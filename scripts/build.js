// Installs if need be, and compiles every package from the committed generated files.
import { build, install } from "./workspace.js";

install();
build();
