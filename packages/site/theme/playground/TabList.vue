<script setup lang="ts">
const props = defineProps<{ id: string; label: string; tabs: readonly string[] }>();
const open = defineModel<string>({ required: true });

function show(tab = open.value): void {
  open.value = tab;
  document.getElementById(`${props.id}-${tab}`)?.focus();
}

function step(by: number): void {
  show(props.tabs.at((props.tabs.indexOf(open.value) + by) % props.tabs.length));
}
</script>

<template>
  <div
    role="tablist"
    :aria-label="label"
    @keydown.left.prevent="step(-1)"
    @keydown.right.prevent="step(1)"
    @keydown.home.prevent="show(tabs[0])"
    @keydown.end.prevent="show(tabs.at(-1))"
  >
    <button
      v-for="tab in tabs"
      :id="`${id}-${tab}`"
      :key="tab"
      type="button"
      role="tab"
      :aria-controls="`${id}-panel`"
      :aria-selected="tab === open"
      :tabindex="tab === open ? 0 : -1"
      @click="show(tab)"
    >
      {{ tab }}
    </button>
  </div>
</template>
