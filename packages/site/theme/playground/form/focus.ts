import type { Draft } from "@beltic/core/manifests";
import { nextTick } from "vue";

/** Moves the focus to a draft's first control, once Vue has drawn it. */
export async function focusOn(id: Draft["id"]): Promise<void> {
  await nextTick();
  const control = document.getElementById(`${id}-field`)?.querySelector<HTMLElement>("input, select, button");
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: "center" });
}
