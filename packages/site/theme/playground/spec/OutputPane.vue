<script setup lang="ts">
import { computed, reactive, ref, watch } from "vue";
import CodeBox from "../code/CodeBox.vue";
import TabList from "../TabList.vue";
import { findLanguage, findMainFile, listViews, OUTPUTS } from "./outputs.js";
import type { Workbench } from "./workbench.js";

const props = defineProps<{ bench: Workbench; source: string }>();

const tab = ref("Schema");
/** The path that was picked on each tab. */
const picked = reactive(new Map<string, string>());

const kind = computed(() => OUTPUTS[tab.value]);
const files = computed(() => (kind.value ? (props.bench.outputs[kind.value] ?? []) : listViews(props.bench.spec)));
const file = computed(
  () => files.value.find(({ path }) => path === picked.get(tab.value)) ?? findMainFile(files.value, props.source),
);
const isReady = computed(() => props.bench.done.has(kind.value ?? "load"));
/** Why the box does not show the output of the spec as it is now. */
const excuse = computed(() => {
  if (props.bench.isBroken)
    return file.value ? "This is from the last version that compiled." : "Mend the spec to see what it makes.";
  const failure = kind.value && props.bench.done.get(kind.value);
  if (failure || file.value) return failure;
  return isReady.value ? "No valid credential was found to show." : "Loading this part of the compiler…";
});

watch(kind, (wanted) => props.bench.want(wanted), { immediate: true });
watch(
  () => props.source,
  () => picked.clear(),
);
</script>

<template>
  <section class="pane" aria-label="Outputs">
    <div class="head">
      <TabList id="output" v-model="tab" label="Outputs" :tabs="Object.keys(OUTPUTS)" />
    </div>
    <div id="output-panel" role="tabpanel" :aria-labelledby="`output-${tab}`" :aria-busy="!isReady && !bench.isBroken">
      <CodeBox
        :key="tab + file?.path"
        readonly
        label="Output"
        :language="kind ? findLanguage(file?.path ?? '') : 'json'"
        :model-value="file?.content ?? ''"
      />
      <p v-if="excuse" class="excuse">{{ excuse }}</p>
    </div>
    <div class="foot pair">
      <template v-if="file">
        <label for="output-file">{{ kind ? "File" : "What each profile sees of" }}</label>
        <select id="output-file" :value="file.path" @change="picked.set(tab, $event.target.value)">
          <option v-for="{ path } in files" :key="path" :value="path">{{ path }}</option>
        </select>
      </template>
    </div>
  </section>
</template>
