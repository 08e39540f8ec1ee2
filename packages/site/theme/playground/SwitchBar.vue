<script setup lang="ts">
import { fixedTime, type Switches } from "./switches.js";

const switches = defineModel<Switches>({ required: true });
</script>

<template>
  <div class="switches">
    <label title="Rules of severity production become errors">
      <input v-model="switches.production" type="checkbox" /> Production
    </label>
    <label title="Every warning becomes an error">
      <input v-model="switches.strict" type="checkbox" /> Strict
    </label>
    <label><input v-model="switches.fixed" type="checkbox" @change="switches.forExample = false" /> Fixed clock</label>
    <label v-if="switches.fixed">
      <input v-model="switches.time" type="datetime-local" max="9999-12-31T23:59" aria-label="Time in UTC" @input="switches.forExample = false" /> UTC
    </label>
    <span v-if="!fixedTime(switches)" class="hint">Today's clock is in use.</span>
  </div>
</template>
