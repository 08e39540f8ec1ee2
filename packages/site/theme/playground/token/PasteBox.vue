<script setup lang="ts">
import { useId } from "vue";

defineProps<{ label: string; hint: string; rows: number }>();
const text = defineModel<string>();
const id = useId();
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <p :id="`${id}-hint`" class="hint">{{ hint }}</p>
    <!-- A browser's spelling check may send the text to a server. -->
    <textarea
      :id="id"
      v-model="text"
      :rows="rows"
      :aria-describedby="`${id}-hint`"
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
    />
  </div>
</template>
