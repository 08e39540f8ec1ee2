import { basename } from "node:path";
import type { Plugin } from "vitepress";

/** Replacements in the templates of VitePress's own search, by file. The browser tests show when one no longer applies. */
const MENDS: ReadonlyMap<string, readonly (readonly [RegExp, string])[]> = new Map([
  // A label would hide the words on the button from those who control the page by voice.
  ["VPNavBarSearchButton.vue", [[/:aria-label=/, ":title="]]],
  [
    "VPLocalSearchBox.vue",
    [
      // The box calls itself a button, and each result is a link within an option.
      [/role="button".*?aria-haspopup="listbox"/s, 'role="dialog" aria-modal="true"'],
      [/(:id="'localsearch-item-'.*?role="option")\s*>\s*<a\b/s, 'role="none"><a $1'],
      [/<kbd :aria-label/g, '<kbd role="img" :aria-label'],
      [/:aria-label="\[\.\.\.p\.titles[^"]*"/, ""],
    ],
  ],
]);

/** Mends the roles and labels with which a screen reader would stumble over the search. */
export function mendSearch(): Plugin {
  return {
    name: "beltic:mend-search",
    enforce: "pre",
    transform(code, id) {
      const mends = MENDS.get(basename(id.replace(/\?v=\w+$/, "")));
      return mends?.reduce((text, [wrong, right]) => text.replace(wrong, right), code);
    },
  };
}
