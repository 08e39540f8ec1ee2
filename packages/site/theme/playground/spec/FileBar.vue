<script setup lang="ts">
import { nextTick, ref } from "vue";
import type { SpecFile } from "../../../dist/playground/bundled.js";
import { isSpecPath } from "./share.js";

const props = defineProps<{ files: readonly SpecFile[] }>();
const open = defineModel<string>({ required: true });
const emit = defineEmits<{ edit: [files: SpecFile[]] }>();

const [input, select] = [ref<HTMLInputElement>(), ref<HTMLSelectElement>()];
const isAdding = ref(false);

async function toggle(): Promise<void> {
  isAdding.value = !isAdding.value;
  await nextTick();
  (input.value ?? select.value)?.focus();
}

function check({ value }: HTMLInputElement): string {
  if (!isSpecPath(value)) return "Write a path such as pass/v1.yaml or vocabulary.yaml.";
  return props.files.some(({ path }) => path === value) ? "There is a file with this path already." : "";
}

function add(): void {
  const path = input.value?.value ?? "";
  emit("edit", [...props.files, { path, text: "" }]);
  open.value = path;
  toggle();
}

function remove(): void {
  const isEmpty = props.files.some(({ path, text }) => path === open.value && text.trim() === "");
  if (!isEmpty && !confirm(`Remove ${open.value}?`)) return;
  emit(
    "edit",
    props.files.filter(({ path }) => path !== open.value),
  );
  select.value?.focus();
}
</script>

<template>
  <form v-if="isAdding" class="head" @submit.prevent="add" @keydown.esc="toggle">
    <input
      ref="input"
      type="text"
      required
      aria-label="Path of the new file"
      placeholder="pass/v1.yaml"
      spellcheck="false"
      autocapitalize="off"
      @input="input.setCustomValidity(check(input))"
    />
    <button type="submit" class="quiet end">Add</button>
    <button type="button" class="quiet" @click="toggle">Cancel</button>
  </form>
  <div v-else class="head">
    <select ref="select" v-model="open" aria-label="File of the spec">
      <option v-for="{ path } in files" :key="path" :value="path">{{ path }}</option>
    </select>
    <button type="button" class="quiet end" @click="toggle">Add a file</button>
    <button v-if="files.length > 1" type="button" class="quiet" @click="remove">Remove</button>
  </div>
</template>
