export { default } from "@beltic/site/theme";
