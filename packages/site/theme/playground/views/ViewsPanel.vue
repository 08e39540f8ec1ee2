<script setup lang="ts">
import { computed, ref } from "vue";
import type { Checked } from "../credential/check.js";
import { chooseTone } from "../findings.js";
import { compareViews, keepDifferences } from "./compare.js";

const props = defineProps<{ checked: Checked }>();

const onlyDifferences = ref(false);
const columns = computed(() => {
  const { credential } = props.checked;
  const all = credential ? compareViews(credential.definition, credential.fields, credential.now) : [];
  return onlyDifferences.value ? keepDifferences(all) : all;
});
</script>

<template>
  <div>
    <p v-if="chooseTone(checked.findings) === 'bad'" role="status" class="verdict bad">
      {{ checked.summary }} See the Credential tab.
    </p>
    <div v-if="columns.length > 0" class="bar">
      <label><input v-model="onlyDifferences" type="checkbox" /> Only what is withheld or reduced</label>
    </div>
    <div class="views">
      <section
        v-for="{ profile, summary, rows } in columns"
        :key="profile"
        :aria-label="profile"
        :style="{ gridRow: `span ${rows.length + 1}` }"
      >
        <header>
          <h2>{{ profile }}</h2>
          <p class="hint">{{ summary }}</p>
        </header>
        <dl v-for="{ name, state, lines } in rows" :key="name" :class="state" :data-field="name">
          <dt>
            {{ name }} <b v-if="state !== 'shown'">{{ state }}</b>
          </dt>
          <dd v-if="lines.length === 0" aria-hidden="true">••••••</dd>
          <dd v-for="line in lines" :key="line.name">
            <span v-if="line.name">{{ `${line.name}: ` }}</span>
            <em v-if="line.value === undefined">withheld</em>
            <template v-else>{{ line.value }}</template>
          </dd>
        </dl>
      </section>
    </div>
  </div>
</template>
