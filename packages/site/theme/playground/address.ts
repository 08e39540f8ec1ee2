import { onUnmounted, type Ref, ref } from "vue";

export const TABS = ["Spec", "Credential", "Views", "Token", "Form"] as const;

export type Tab = (typeof TABS)[number];

export interface Address {
  readonly tab: Readonly<Ref<Tab>>;
  /** The packed spec of the last link that brought one. */
  readonly shared: Readonly<Ref<string | undefined>>;
  /** Opens a tab, and makes the address name that tab and nothing else. */
  open(tab: Tab): void;
}

/** Keeps the open tab in the address, as `#token`. A browser never sends that part to a server. */
export function useAddress(): Address {
  const [tab, shared] = [ref<Tab>("Spec"), ref<string>()];
  const read = (): void => {
    const [name, packed] = location.hash.slice(1).split("=");
    // Any other anchor is a heading of the page.
    tab.value = TABS.find((each) => each.toLowerCase() === name) ?? tab.value;
    if (name === "spec" && packed !== undefined) shared.value = packed;
  };
  read();
  addEventListener("hashchange", read);
  onUnmounted(() => removeEventListener("hashchange", read));
  return {
    tab,
    shared,
    open(next) {
      [tab.value, shared.value] = [next, undefined];
      history.replaceState(history.state, "", `#${next.toLowerCase()}`);
    },
  };
}

/** Gives the address that opens the Spec tab on a packed spec. */
export function linkToSpec(packed: string): string {
  return `${location.origin}${location.pathname}#spec=${packed}`;
}
