<script setup lang="ts">
import { computed } from "vue";
import type { ActiveSpec } from "../active-spec.js";
import SwitchBar from "../SwitchBar.vue";
import type { Source } from "./source.js";

const props = defineProps<{ spec: ActiveSpec }>();
const source = defineModel<Source>({ required: true });

const example = computed({
  get: () => props.spec.examples.find(({ text }) => text === source.value.text)?.name ?? "",
  set: (chosen) => source.value.load(props.spec.examples.find(({ name }) => name === chosen)),
});
</script>

<template>
  <div class="bar">
    <span class="pair">
      <label for="source-example">Example</label>
      <select id="source-example" v-model="example">
        <option value="" disabled>Your own text</option>
        <option v-for="{ name } in spec.examples" :key="name" :value="name">{{ name }}</option>
      </select>
    </span>
    <span v-if="spec.definitions.length > 1" class="pair">
      <label for="source-type">Type</label>
      <select id="source-type" v-model="source.type">
        <option value="">Tell from the fields</option>
        <option v-for="{ id } in spec.definitions" :key="id" :value="id">{{ id }}</option>
      </select>
    </span>
    <SwitchBar :model-value="source.switches" />
  </div>
</template>
