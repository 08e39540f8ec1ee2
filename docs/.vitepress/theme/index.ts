import "./api.css";

export { default } from "@beltic/site/theme";
