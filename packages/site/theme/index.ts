import { defineClientComponent, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import "./site.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    // The playground brings the whole verifier, which no other page should have to load.
    app.component(
      "Playground",
      defineClientComponent(() => import("./playground/PlaygroundPage.vue")),
    );
  },
} satisfies Theme;
