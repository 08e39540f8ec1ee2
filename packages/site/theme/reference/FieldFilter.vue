<script setup lang="ts">
import { computed, onMounted, reactive, ref, shallowRef, watch } from "vue";
import { ANYTHING, type FieldEntry, isWanted, readFields, showOnly } from "./filter.js";
import { hideFromOutline, useFollowingOutline } from "./outline.js";
import { useReveal } from "./reveal.js";
import "./reference.css";

const CHOICES = [
  { key: "category", label: "Category", any: "All categories" },
  { key: "sensitivity", label: "Sensitivity", any: "Any sensitivity" },
  { key: "profile", label: "Seen by profile", any: "Any profile" },
] as const;

const bar = ref<HTMLElement>();
const fields = shallowRef<FieldEntry[]>([]);
const wanted = reactive({ ...ANYTHING });
const outlineStyle = ref("");

const matches = computed(() => fields.value.filter((field) => isWanted(field, wanted)));
const isFiltering = computed(() => Object.values(wanted).some(Boolean));
const choices = computed(() =>
  CHOICES.map((choice) => ({ ...choice, values: new Set(fields.value.flatMap((field) => field[choice.key])) })),
);

function clear(): void {
  Object.assign(wanted, ANYTHING);
}

onMounted(() => {
  const root = bar.value?.parentElement;
  if (!root) return;
  fields.value = readFields(root);
  watch(matches, () => {
    outlineStyle.value = hideFromOutline(showOnly(root, fields.value, matches.value));
    // The bar follows a reader down the page, where there may be nothing left to see.
    if (root.getBoundingClientRect().top < 0) root.scrollIntoView();
  });
});
useReveal(clear);
useFollowingOutline();
</script>

<template>
  <div ref="bar" class="field-filter">
    <input v-model="wanted.name" type="search" aria-label="Field name" placeholder="Filter by name" />
    <select v-for="{ key, label, any, values } in choices" :key="key" v-model="wanted[key]" :aria-label="label">
      <option value="">{{ any }}</option>
      <option v-for="value in values" :key="value" :value>{{ value }}</option>
    </select>
    <span role="status">{{ isFiltering ? `${matches.length} of ${fields.length}` : "" }}</span>
    <button v-if="isFiltering" type="button" @click="clear">Clear</button>
    <component :is="'style'" v-if="outlineStyle">{{ outlineStyle }}</component>
  </div>
  <p v-if="isFiltering && matches.length === 0" class="no-fields">No field matches the filter.</p>
</template>
