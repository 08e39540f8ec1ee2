import { installPython, WHEEL_TOOLS } from "../../scripts/python.js";

export const setup = () => installPython(WHEEL_TOOLS);
