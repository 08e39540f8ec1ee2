<script setup lang="ts">
import { createDraft, type Field, isChoiceSet } from "@beltic/core/manifests";
import { computed } from "vue";
// The site's settings stop a component from finding itself by its name.
import FormField from "./FormField.vue";
import { focusOn } from "./focus.js";
import type { FormFinding } from "./manifest.js";
import OneAnswer from "./OneAnswer.vue";

const props = defineProps<{ field: Field; findings: readonly FormFinding[] }>();

const draft = computed(() => props.field.draft);
const input = computed(() => props.field.input);
const isGroup = computed(() => ["object", "list", "map", "union"].includes(input.value.kind));
const hint = computed(() => [props.field.description, ...(input.value.limits ?? [])].join(" ").trim());
const own = computed(() => props.findings.filter(({ at }) => at === draft.value.id));

function add(): void {
  const row = createDraft(input.value.items);
  draft.value.parts.push(row);
  focusOn(row.id);
}

function remove(index: number): void {
  draft.value.parts.splice(index, 1);
  focusOn(draft.value.id);
}
</script>

<template>
  <component
    :is="isGroup ? 'fieldset' : 'div'"
    :id="`${draft.id}-field`"
    class="field"
    :data-pointer="field.pointer"
    :aria-describedby="isGroup ? `${draft.id}-hint ${draft.id}-findings` : undefined"
    @focusout="draft.visited = true"
  >
    <component :is="isGroup ? 'legend' : 'label'" :for="isGroup ? undefined : draft.id">
      {{ field.label }} <small v-if="!field.required">(optional)</small>
      <small v-if="field.assessed"> (the issuer decides this)</small>
    </component>
    <p :id="`${draft.id}-hint`" class="hint">{{ hint }}</p>
    <slot />

    <OneAnswer v-if="!isGroup" :field="field" :invalid="own.some(({ severity }) => severity === 'error')" />
    <div v-else-if="isChoiceSet(input)" class="ticks">
      <label v-for="{ value, description } in input.items.choices" :key="value" :title="description">
        <input v-model="draft.ticked" type="checkbox" :value="value" /> {{ value }}
      </label>
    </div>
    <template v-else-if="input.kind === 'list' || input.kind === 'map'">
      <div v-for="(row, index) in field.children" :key="row.draft.id" class="row">
        <FormField :field="row" :findings="findings">
          <input
            v-if="input.kind === 'map'"
            v-model="row.draft.key"
            type="text"
            class="key"
            placeholder="Key"
            spellcheck="false"
            autocapitalize="off"
            :aria-label="`Key of ${row.label}`"
          />
        </FormField>
        <button type="button" class="action" :aria-label="`Remove ${row.label}`" @click="remove(index)">
          Remove
        </button>
      </div>
      <button
        type="button"
        class="action"
        :aria-label="`Add to ${field.label}`"
        :disabled="field.children.length >= (input.maxItems ?? Infinity)"
        @click="add"
      >
        Add
      </button>
    </template>
    <template v-else>
      <select
        v-if="input.kind === 'union'"
        v-model="draft.alternative"
        :aria-label="`How to give ${field.label}`"
      >
        <option v-for="({ label }, index) in input.alternatives" :key="index" :value="index">
          As {{ label }}
        </option>
      </select>
      <label v-else-if="field.foldable" class="tick">
        <input v-model="draft.included" type="checkbox" :aria-label="`Include ${field.label}`" /> Include
      </label>
      <FormField v-for="child in field.children" :key="child.draft.id" :field="child" :findings="findings" />
    </template>

    <div :id="`${draft.id}-findings`">
      <p v-for="({ severity, message }, index) in own" :key="index" class="fault" :class="severity">
        {{ message }}
      </p>
    </div>
  </component>
</template>
