import { onMounted, onUnmounted } from "vue";

/** Gives the CSS that takes anchors out of the outline, which on a phone exists only while it is open. */
export function hideFromOutline(anchors: readonly string[]): string {
  const links = anchors.map((anchor) => `[href="#${CSS.escape(anchor)}"]`);
  return links.length > 0 ? `.VPDocOutlineItem li:has(> a:is(${links.join()})) { display: none }` : "";
}

/** Scrolls the outline along with the page. With every field in it, it is taller than the window. */
export function useFollowingOutline(): void {
  const follow = (): void => {
    const aside = document.querySelector(".aside-container:not(:hover)");
    const top = aside?.querySelector(".outline-link.active")?.getBoundingClientRect().top;
    if (top !== undefined && (top < 120 || top > innerHeight - 120))
      aside?.scrollBy(0, top - innerHeight / 2);
  };
  let observer: MutationObserver | undefined;
  onMounted(() => {
    const outline = document.querySelector(".VPDocAsideOutline");
    observer = new MutationObserver(follow);
    if (outline) observer.observe(outline, { subtree: true, attributeFilter: ["class"] });
  });
  onUnmounted(() => observer?.disconnect());
}
