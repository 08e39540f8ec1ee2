import { defineClientComponent, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import "./site.css";
import FieldFilter from "./reference/FieldFilter.vue";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component("FieldFilter", FieldFilter);
    // The playground brings the whole verifier, which no other page should have to load.
    app.component(
      "Playground",
      defineClientComponent(() => import("./playground/PlaygroundPage.vue")),
    );
  },
} satisfies Theme;
