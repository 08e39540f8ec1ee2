export { installPython as setup } from "../../scripts/python.js";
