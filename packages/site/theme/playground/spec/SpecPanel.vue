<script setup lang="ts">
import { computed, nextTick, ref, watch } from "vue";
import type { Diagnostic } from "../../../dist/worker/messages.js";
import { linkToSpec } from "../address.js";
import CodeBox from "../code/CodeBox.vue";
import FindingList from "../FindingList.vue";
import FileBar from "./FileBar.vue";
import OutputPane from "./OutputPane.vue";
import { LinkError, packSpec, unpackSpec } from "./share.js";
import { describeProgress, listFaults } from "./status.js";
import type { Start, Workbench } from "./workbench.js";

const props = defineProps<{ starts: readonly Start[]; shared?: string }>();
const bench = defineModel<Workbench>({ required: true });
defineEmits<{ try: [] }>();

const box = ref<InstanceType<typeof CodeBox>>();
const chosen = ref("");
const link = ref("");
const notice = ref<{ tone: string; text: string }>();

const file = computed(() => {
  const { files } = bench.value;
  const isCredential = ({ text }: { text: string }): boolean => /^name:/m.test(text);
  return files.find(({ path }) => path === chosen.value) ?? files.find(isCredential) ?? files[0];
});
const text = computed({
  get: () => file.value.text,
  set(next) {
    const { path } = file.value;
    chosen.value = path;
    bench.value.edit(bench.value.files.map((each) => (each.path === path ? { path, text: next } : each)));
  },
});
const start = computed({
  get: () => props.starts.findIndex(({ files }) => files === bench.value.files),
  set: (index) => bench.value.open(props.starts[index].files, props.starts[index]),
});
const faults = computed(() => listFaults(bench.value));
const marks = computed(() => bench.value.diagnostics.filter((fault) => fault.file === file.value.path));
const progress = computed(() => describeProgress(bench.value));

async function goTo(fault: Diagnostic): Promise<void> {
  chosen.value = fault.file;
  await nextTick();
  box.value?.goTo(fault);
}

function explain(error: unknown): void {
  if (!(error instanceof LinkError)) throw error;
  notice.value = { tone: "bad", text: error.message };
}

async function share(): Promise<void> {
  link.value = linkToSpec(await packSpec(bench.value.files));
  // A page that is not served over https has no clipboard, and the link is shown in any case.
  const copied = navigator.clipboard?.writeText(link.value).then(() => "The link is copied.");
  const lead = (await copied?.catch(() => undefined)) ?? "Copy this link.";
  notice.value = { tone: "good", text: `${lead} It holds the spec's files, and nothing from the other tabs.` };
}

async function receive(packed: string): Promise<void> {
  bench.value.open(await unpackSpec(packed));
  notice.value = { tone: "neutral", text: "This spec came with the link that you opened. It is not this site's own." };
}

watch(
  () => bench.value.files,
  () => {
    [link.value, notice.value] = ["", undefined];
  },
  { flush: "sync" },
);
watch(
  () => props.shared,
  (packed) => packed !== undefined && receive(packed).catch(explain),
  { immediate: true },
);
</script>

<template>
  <div>
    <div class="bar">
      <span class="pair">
        <label for="spec-start">Start from</label>
        <select id="spec-start" v-model="start">
          <option :value="-1" disabled>{{ bench.isFromLink ? "A link" : "Your own text" }}</option>
          <option v-for="({ name }, index) in starts" :key="index" :value="index">{{ name }}</option>
        </select>
      </span>
      <span class="pair end">
        <!-- Only a spec compiles, so a credential that was pasted here by mistake cannot enter a link. -->
        <button
          type="button"
          class="action"
          :disabled="bench.isBroken || !bench.done.has('load')"
          :title="bench.isBroken ? 'Only a spec that compiles can be shared.' : undefined"
          @click="share().catch(explain)"
        >
          Share
        </button>
        <button type="button" class="action main" @click="$emit('try')">Try a credential</button>
      </span>
    </div>
    <div aria-live="polite">
      <div v-if="notice" class="notice" :class="notice.tone">
        <p>{{ notice.text }}</p>
        <input v-if="link" type="text" readonly aria-label="Link" :value="link" @focus="$event.target.select()" />
      </div>
    </div>
    <div class="split even">
      <section class="pane" aria-label="Spec">
        <FileBar :files="bench.files" :model-value="file.path" @update:model-value="chosen = $event" @edit="bench.edit" />
        <CodeBox ref="box" v-model="text" label="Spec, as YAML" language="yaml" :marks="marks" />
        <div class="foot">
          <p role="status" class="verdict" :class="progress.tone">{{ progress.text }}</p>
          <FindingList :findings="faults" @go="goTo" />
        </div>
      </section>
      <OutputPane :bench="bench" :source="file.path" />
    </div>
  </div>
</template>
