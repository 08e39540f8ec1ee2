import { getScrollOffset, onContentUpdated } from "vitepress";
import { nextTick, onMounted, onUnmounted } from "vue";

/**
 * Makes each link into the page arrive: it opens the folds around the target, and a field's own fold of properties.
 *
 * @param unfilter Brings back whatever the filter hides.
 */
export function useReveal(unfilter: () => void): void {
  async function reveal(): Promise<void> {
    // Decoding the hash would throw on a stray percent sign.
    const target = [...document.querySelectorAll(".vp-doc [id]")].find(({ id }) =>
      [id, encodeURIComponent(id)].includes(location.hash.slice(1)),
    );
    target?.closest(".about")?.querySelector(".more")?.setAttribute("open", "");
    if (!target?.closest("details:not([open]), [hidden]")) return;
    if (target.closest("[hidden]")) unfilter();
    for (let fold = target.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
      fold.open = true;
    await nextTick();
    // VitePress scrolls in the next frame, to where the target was while it was hidden.
    requestAnimationFrame(() =>
      requestAnimationFrame(() => window.scrollBy(0, target.getBoundingClientRect().top - getScrollOffset())),
    );
  }

  // A link to the address that the page already has changes no hash.
  const onClick = ({ target }: MouseEvent): void => {
    if (target instanceof Element && target.closest("a")?.href === location.href) void reveal();
  };

  onContentUpdated(reveal);
  onMounted(() => {
    window.addEventListener("hashchange", reveal);
    window.addEventListener("click", onClick);
  });
  onUnmounted(() => {
    window.removeEventListener("hashchange", reveal);
    window.removeEventListener("click", onClick);
  });
}
