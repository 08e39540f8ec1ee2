<script setup lang="ts">
import type { Field } from "@beltic/core/manifests";
import { computed } from "vue";

const props = defineProps<{ field: Field; invalid: boolean }>();

const draft = computed(() => props.field.draft);
const input = computed(() => props.field.input);
const attributes = computed(() => ({
  id: draft.value.id,
  "aria-required": props.field.required,
  "aria-invalid": props.invalid,
  "aria-describedby": `${draft.value.id}-hint ${draft.value.id}-findings`,
}));
const meaning = computed(() => input.value.choices?.find(({ value }) => value === draft.value.text)?.description);
</script>

<template>
  <select v-if="input.kind === 'choice' || input.kind === 'boolean'" v-model="draft.text" v-bind="attributes">
    <option value="">{{ field.required ? "Choose…" : "(no answer)" }}</option>
    <template v-if="input.kind === 'boolean'">
      <option value="true">yes</option>
      <option value="false">no</option>
    </template>
    <option v-for="{ value } in input.choices" :key="value" :value="value">{{ value }}</option>
  </select>
  <input
    v-else
    v-model="draft.text"
    v-bind="attributes"
    type="text"
    spellcheck="false"
    autocapitalize="off"
    :placeholder="input.kind === 'any' ? 'JSON, or else text' : undefined"
    :list="input.suggestions && `${draft.id}-suggestions`"
  />
  <datalist v-if="input.suggestions" :id="`${draft.id}-suggestions`">
    <option v-for="value in input.suggestions" :key="value" :value="value" />
  </datalist>
  <p v-if="meaning" class="hint">{{ meaning }}</p>
</template>
