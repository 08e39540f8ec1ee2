import { computed, type Ref, reactive, shallowReactive, watch } from "vue";
import type { ActiveSpec } from "../active-spec.js";
import { createSwitches, fixClock, type Switches, toOptions } from "../switches.js";
import { type Checked, checkCredential } from "./check.js";

/** The credential that the Credential and Views tabs share. */
export interface Source {
  text: string;
  /** A credential's id, or empty to tell it from the fields. */
  type: string;
  readonly switches: Switches;
  readonly checked: Checked;
  load(example: ActiveSpec["examples"][number] | undefined): void;
}

export function useSource(spec: Readonly<Ref<ActiveSpec>>): Source {
  const checked = computed(() => {
    const candidates = spec.value.definitions.filter(({ id }) => source.type === "" || id === source.type);
    return checkCredential(source.text, candidates, toOptions(source.switches));
  });
  const source: Source = shallowReactive<Source>({
    text: "",
    type: "",
    switches: reactive(createSwitches()),
    get checked() {
      return checked.value;
    },
    load(example) {
      source.text = example?.text ?? "";
      source.type = "";
      if (!example) return;
      fixClock(source.switches, example.clock);
      // A sample may have too few fields to tell its type by.
      if (checked.value.credential?.definition.id !== example.type) source.type = example.type;
    },
  });

  // An example follows its spec. What the reader has typed stays.
  watch(
    spec,
    ({ definitions, examples }, before) => {
      const shown = before?.examples.find(({ text }) => text === source.text);
      if (!definitions.some(({ id }) => id === source.type)) source.type = "";
      if (shown || source.text === "")
        source.load(examples.find(({ name }) => name === shown?.name) ?? examples[0]);
    },
    { immediate: true },
  );
  return source;
}
