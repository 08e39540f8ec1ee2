<script setup lang="ts">
import type { ManifestForm } from "@beltic/verify/forms";
import { computed, reactive, ref, shallowReactive } from "vue";
import type { ActiveSpec } from "../active-spec.js";
import CodeBox from "../code/CodeBox.vue";
import FindingList from "../FindingList.vue";
import SwitchBar from "../SwitchBar.vue";
import { createSwitches, fixClock, releaseClock, toOptions } from "../switches.js";
import FormField from "./FormField.vue";
import { focusOn } from "./focus.js";
import { download, fill, type Sheet, startSheet } from "./manifest.js";

const props = defineProps<{ spec: ActiveSpec }>();

// Each type keeps its answers while another is open, and when its spec is edited.
const sheets = shallowReactive(new Map<string, Sheet>());
const chosen = ref("");
const switches = reactive(createSwitches());

const form = computed(() => {
  const { forms, examples } = props.spec;
  const find = (wanted?: string): ManifestForm | undefined => forms.find(({ id }) => id === wanted);
  return find(chosen.value) ?? find(examples[0]?.type) ?? forms[0];
});
const sheet = computed(() => {
  const known = sheets.get(form.value.id);
  if (known?.form === form.value) return known;
  const next = startSheet(form.value, known && fill(known, toOptions(switches)).json);
  sheets.set(form.value.id, next);
  return next;
});
const examples = computed(() => props.spec.examples.filter(({ type }) => type === form.value.id));
const filled = computed(() => fill(sheet.value, toOptions(switches)));
const example = computed({
  get: () => sheet.value.state.example,
  set(wanted) {
    const found = examples.value.find(({ name }) => name === wanted);
    sheets.set(form.value.id, startSheet(form.value, found?.text, wanted));
    if (found) fixClock(switches, found.clock);
    else releaseClock(switches);
  },
});
</script>

<template>
  <div>
    <div class="bar">
      <span v-if="spec.forms.length > 1" class="pair">
        <label for="form-type">Form for</label>
        <select id="form-type" :value="form.id" @change="chosen = $event.target.value">
          <option v-for="{ id } in spec.forms" :key="id" :value="id">{{ id }}</option>
        </select>
      </span>
      <span class="pair">
        <label for="form-example">Start from</label>
        <select id="form-example" v-model="example">
          <option value="">An empty form</option>
          <option v-for="{ name } in examples" :key="name" :value="name">{{ name }}</option>
        </select>
      </span>
      <SwitchBar :model-value="switches" />
      <label title="Also those that earlier answers make unnecessary">
        <input v-model="sheet.state.asksAll" type="checkbox" /> All questions
      </label>
    </div>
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
        <p role="status" class="verdict" :class="filled.tone">{{ filled.summary }}</p>
        <div class="bar">
          <button
            type="button"
            class="action main"
            :disabled="!filled.valid"
            @click="download(`${form.id}.manifest.json`, filled.json)"
          >
            Download the manifest
          </button>
          <button v-if="filled.hidden > 0" type="button" class="action" @click="sheet.state.showsAll = true">
            Show what is missing
          </button>
        </div>
        <p v-if="!form.definition.mediaType" class="hint">
          This credential is not signed, so this is the whole of it.
        </p>
        <p v-else-if="filled.valid && filled.findings.length > 0" class="hint">
          An issuer takes warnings only with <code>--accept-warnings</code>.
        </p>
        <p v-else class="hint">
          Give it to <code>beltic issuer issue</code>, which adds the id, dates and signature.
        </p>
        <p v-if="filled.production" class="hint">An issuer holds it to the production rules, so they count as errors.</p>
        <FindingList :findings="filled.findings" :page="spec.reference.get(form.id)" @go="focusOn($event.at)" />
        <CodeBox readonly class="manifest" language="json" label="The manifest so far" :model-value="filled.json" />
      </section>
    </div>
  </div>
</template>
