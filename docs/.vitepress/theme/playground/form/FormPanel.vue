<script setup lang="ts">
import { computed, reactive, ref } from "vue";
import { data } from "../bundled.data.js";
import FindingList from "../FindingList.vue";
import { chooseTone } from "../findings.js";
import SwitchBar from "../SwitchBar.vue";
import { createSwitches, EXAMPLE_CLOCK, toOptions } from "../switches.js";
import FormField from "./FormField.vue";
import { focusOn } from "./focus.js";
import { download, examplesFor, FORMS, fill, startDraft } from "./manifest.js";

// Each type keeps its answers while another is open.
const sheets = reactive(FORMS.map((form) => ({ example: "", draft: startDraft(form) })));
const chosen = ref(FORMS.findIndex(({ id }) => id === "developer-v1"));
const switches = reactive(createSwitches(false));

const form = computed(() => FORMS[chosen.value]);
const examples = computed(() => examplesFor(form.value, data.examples));
const filled = computed(() => fill(form.value, sheets[chosen.value].draft, toOptions(switches)));
const example = computed({
  get: () => sheets[chosen.value].example,
  set(name) {
    sheets[chosen.value] = { example: name, draft: startDraft(form.value, data.examples[name]) };
    Object.assign(switches, name ? EXAMPLE_CLOCK : { fixed: false });
  },
});
</script>

<template>
  <div>
    <div class="bar">
      <span class="pair">
        <label for="form-type">Form for</label>
        <select id="form-type" v-model="chosen">
          <option v-for="({ id }, index) in FORMS" :key="id" :value="index">{{ id }}</option>
        </select>
      </span>
      <span class="pair">
        <label for="form-example">Start from</label>
        <select id="form-example" v-model="example">
          <option value="">An empty form</option>
          <option v-for="name in examples" :key="name">{{ name }}</option>
        </select>
      </span>
    </div>
    <SwitchBar :model-value="switches" />
    <div class="split">
      <form aria-label="Questions" autocomplete="off" novalidate @submit.prevent>
        <template v-for="(field, index) in filled.root.children" :key="field.draft.id">
          <h2 v-if="field.category && field.category !== filled.root.children[index - 1]?.category">
            {{ field.category }}
          </h2>
          <FormField :field="field" :findings="filled.findings" />
        </template>
      </form>
      <section class="report beside" aria-label="Manifest">
        <p role="status" class="verdict" :class="chooseTone(filled.findings)">{{ filled.summary }}</p>
        <div class="bar">
          <button
            type="button"
            class="action main"
            :disabled="!filled.valid"
            @click="download(`${form.id}.manifest.json`, filled.json)"
          >
            Download the manifest
          </button>
        </div>
        <p v-if="!form.definition.mediaType" class="hint">
          This credential is not signed, so this is the whole of it.
        </p>
        <p v-else-if="filled.valid && filled.findings.length > 0" class="hint">
          An issuer takes warnings only with <code>--accept-warnings</code>, and above tier 0 it applies the
          production rules.
        </p>
        <p v-else class="hint">
          Give it to <code>beltic issuer issue</code>, which adds the id, dates and signature.
        </p>
        <details>
          <summary>The manifest so far</summary>
          <pre>{{ filled.json }}</pre>
        </details>
        <FindingList :findings="filled.findings" :type="form.id" @go="focusOn($event.at)" />
      </section>
    </div>
  </div>
</template>
