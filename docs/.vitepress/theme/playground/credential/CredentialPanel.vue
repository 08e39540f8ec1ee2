<script setup lang="ts">
import { computed, onActivated, ref } from "vue";
import FindingList from "../FindingList.vue";
import { chooseTone } from "../findings.js";
import type { Checked } from "./check.js";
import { moveCursor } from "./cursor.js";

const props = defineProps<{ checked: Checked }>();
const text = defineModel<string>({ required: true });

const area = ref<HTMLTextAreaElement>();
const scrolled = ref(0);
const numbers = computed(() => Array.from(text.value.split("\n"), (_, index) => index + 1).join("\n"));
// Errors come first in the list, and must win a line that also has a warning.
const marks = computed(
  () => new Map(props.checked.findings.toReversed().map(({ line, severity }) => [line, severity])),
);

function follow(): void {
  scrolled.value = area.value?.scrollTop ?? 0;
}
onActivated(follow);
</script>

<template>
  <div class="split">
    <div class="editor">
      <div class="gutter" aria-hidden="true" :style="{ translate: `0 ${-scrolled}px` }">
        <i v-for="[line, severity] in marks" :key="line" :class="severity" :style="{ '--line': line }" />
        <span>{{ numbers }}</span>
      </div>
      <textarea
        ref="area"
        v-model="text"
        aria-label="Credential, as JSON or YAML"
        wrap="off"
        spellcheck="false"
        autocapitalize="off"
        autocomplete="off"
        @scroll="follow"
      />
    </div>
    <section class="report" aria-label="Findings">
      <p role="status" class="verdict" :class="chooseTone(checked.findings)">{{ checked.summary }}</p>
      <FindingList
        :findings="checked.findings"
        :type="checked.credential?.definition.id"
        @go="moveCursor(area, $event)"
      />
      <p v-if="checked.findings.length === 0" class="hint">
        Its fields and rules hold. Change a value to see a finding. Only the Token tab checks a signature.
      </p>
    </section>
  </div>
</template>
