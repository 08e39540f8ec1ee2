<script setup lang="ts">
import { computed, ref } from "vue";
import type { ActiveSpec } from "../active-spec.js";
import CodeBox from "../code/CodeBox.vue";
import FindingList from "../FindingList.vue";
import { chooseTone } from "../findings.js";
import { releaseClock } from "../switches.js";
import type { Source } from "./source.js";

defineProps<{ spec: ActiveSpec }>();
const source = defineModel<Source>({ required: true });

const box = ref<InstanceType<typeof CodeBox>>();
const checked = computed(() => source.value.checked);
</script>

<template>
  <div class="split">
    <CodeBox
      ref="box"
      v-model="source.text"
      class="tall"
      label="Credential, as JSON or YAML"
      :language="/^\s*[{[]/.test(source.text) ? 'json' : 'yaml'"
      :marks="checked.findings"
      @paste="releaseClock(source.switches)"
    />
    <section class="report" aria-label="Findings">
      <p role="status" class="verdict" :class="chooseTone(checked.findings)">{{ checked.summary }}</p>
      <FindingList
        :findings="checked.findings"
        :page="spec.reference.get(checked.credential?.definition.id)"
        @go="box.goTo($event)"
      />
      <p v-if="checked.findings.length === 0" class="hint">
        Its fields and rules hold. Change a value to see a finding. Only the Token tab checks a signature.
      </p>
    </section>
  </div>
</template>
