<script setup lang="ts">
import { computed, reactive, ref, shallowRef, watch } from "vue";
import { data } from "../bundled.data.js";
import FindingList from "../FindingList.vue";
import SwitchBar from "../SwitchBar.vue";
import { createSwitches, EXAMPLE_CLOCK, toOptions } from "../switches.js";
import PasteBox from "./PasteBox.vue";
import { refusal } from "./report.js";
import { emptyRequest, type Request } from "./request.js";
import { verifyToken } from "./verify.js";

const request = ref(emptyRequest());
const switches = reactive(createSwitches(false));
const report = shallowRef(refusal("", "doubtful"));
// A box stays while it holds text, or it would vanish from under the cursor.
const urls = computed(() => [...new Set([...Object.keys(request.value.documents), ...report.value.asked])].sort());

watch(
  [request, switches],
  async (_new, _old, onOutdated) => {
    let isLatest = true;
    onOutdated(() => {
      isLatest = false;
    });
    const next = await verifyToken(request.value, toOptions(switches));
    if (isLatest) report.value = next;
  },
  { deep: true, immediate: true },
);

function load(example?: Request): void {
  request.value = example ? structuredClone(example) : emptyRequest();
  Object.assign(switches, example ? EXAMPLE_CLOCK : { fixed: false });
}
</script>

<template>
  <div>
    <div class="bar">
      <span>Examples</span>
      <button
        v-for="each in data.tokens"
        :key="each.label"
        type="button"
        class="action"
        @click="load(each.request)"
      >
        {{ each.label }}
      </button>
      <button type="button" class="action" @click="load()">Clear</button>
    </div>
    <SwitchBar :model-value="switches" />
    <div class="split">
      <div>
        <PasteBox
          v-model="request.token"
          label="Token"
          hint="A JWS, a bare credential or an SD-JWT presentation."
          :rows="7"
        />
        <PasteBox
          v-model="request.key"
          label="Issuer's public key"
          hint="PEM or JWK. A did:key needs none."
          :rows="6"
        />
        <details>
          <summary>Audience, nonce and policy</summary>
          <PasteBox
            v-model="request.audience"
            label="Audience"
            hint="Who you are, for a token with an aud."
            :rows="1"
          />
          <PasteBox
            v-model="request.nonce"
            label="Nonce"
            hint="What the holder was asked to sign."
            :rows="1"
          />
          <PasteBox
            v-model="request.policy"
            label="Policy"
            hint='Such as { "minKybTier": "tier_3_enhanced" }.'
            :rows="3"
          />
        </details>
        <details v-if="urls.length > 0">
          <summary>Published documents ({{ urls.length }})</summary>
          <PasteBox
            v-for="url in urls"
            :key="url"
            v-model="request.documents[url]"
            :label="url"
            hint="Paste what this address serves."
            :rows="3"
          />
        </details>
      </div>
      <section aria-label="The seven steps">
        <p role="status" class="verdict" :class="report.tone">{{ report.verdict }}</p>
        <ol class="steps">
          <li v-for="{ step, outcome, note, findings } in report.steps" :key="step" :data-outcome="outcome">
            <p class="outcome">
              <span>{{ step }}</span> <b>{{ outcome }}</b>
            </p>
            <p v-if="note" class="hint">{{ note }}</p>
            <FindingList :findings="findings" :type="step === 'schema' ? report.type : undefined" />
          </li>
        </ol>
        <details v-if="report.credential">
          <summary>What it says</summary>
          <pre>{{ report.credential }}</pre>
        </details>
      </section>
    </div>
  </div>
</template>
