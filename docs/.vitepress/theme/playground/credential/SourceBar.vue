<script setup lang="ts">
import { credentials } from "@beltic/verify";
import { computed } from "vue";
import { data } from "../bundled.data.js";
import SwitchBar from "../SwitchBar.vue";
import type { Switches } from "../switches.js";

const source = defineModel<{ text: string; type: string; switches: Switches }>({ required: true });

const example = computed({
  get: () => Object.keys(data.examples).find((name) => data.examples[name] === source.value.text) ?? "",
  set: (name) => Object.assign(source.value, { text: data.examples[name], type: "" }),
});
</script>

<template>
  <div class="bar">
    <span class="pair">
      <label for="source-example">Example</label>
      <select id="source-example" v-model="example">
        <option value="" disabled>Your own text</option>
        <option v-for="(_, name) in data.examples" :key="name">{{ name }}</option>
      </select>
    </span>
    <span class="pair">
      <label for="source-type">Type</label>
      <select id="source-type" v-model="source.type">
        <option value="">Tell from the fields</option>
        <option v-for="{ id } in credentials" :key="id">{{ id }}</option>
      </select>
    </span>
  </div>
  <SwitchBar :model-value="source.switches" />
</template>
