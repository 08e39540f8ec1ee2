<script setup lang="ts">
import { computed, reactive, ref, shallowRef, watch } from "vue";
import type { ActiveSpec } from "../active-spec.js";
import CodeBox from "../code/CodeBox.vue";
import FindingList from "../FindingList.vue";
import SwitchBar from "../SwitchBar.vue";
import { createSwitches, fixClock, releaseClock, toOptions } from "../switches.js";
import DecodedToken from "./DecodedToken.vue";
import { trimToken } from "./decode.js";
import PasteBox from "./PasteBox.vue";
import { refusal } from "./report.js";
import { createRequest } from "./request.js";
import { verifyToken } from "./verify.js";

const props = defineProps<{ spec: ActiveSpec }>();

const request = ref(createRequest());
const switches = reactive(createSwitches());
const report = shallowRef(refusal("", "neutral"));
/** Whether the report is still that of an earlier text. */
const isStale = ref(true);
// A box stays while it holds text, or it would vanish from under the cursor.
const urls = computed(() => [...new Set([...Object.keys(request.value.documents), ...report.value.asked])].sort());
const schemaFindings = computed(() => report.value.steps.find(({ step }) => step === "schema")?.findings ?? []);

watch(
  [request, switches, () => props.spec],
  async (_new, _old, onOutdated) => {
    let isLatest = true;
    onOutdated(() => {
      isLatest = false;
    });
    isStale.value = true;
    const next = await verifyToken(request.value, props.spec.definitions, toOptions(switches));
    if (isLatest) [report.value, isStale.value] = [next, false];
  },
  { deep: true, immediate: true },
);

function load(example?: ActiveSpec["tokens"][number]): void {
  request.value = createRequest(example);
  if (example) fixClock(switches, example.clock);
  else switches.fixed = false;
}
</script>

<template>
  <div>
    <div class="bar">
      <span v-if="spec.tokens.length > 0">Examples</span>
      <button v-for="each in spec.tokens" :key="each.label" type="button" class="action" @click="load(each)">
        {{ each.label }}
      </button>
      <button type="button" class="action" @click="load()">Clear</button>
    </div>
    <div class="bar"><SwitchBar :model-value="switches" /></div>
    <p role="status" class="verdict" :class="report.tone">{{ report.verdict }}</p>
    <div class="split even token">
      <div class="pasted">
        <p class="label">Token</p>
        <p class="hint">A JWS, a bare credential or an SD-JWT presentation.</p>
        <CodeBox
          v-model="request.token"
          wrap label="Token"
          :language="/^\s*\{/.test(request.token) ? 'json' : 'token'"
          @paste="releaseClock(switches)"
        />
      </div>
      <DecodedToken
        :token="trimToken(request.token)"
        :verified="!isStale && report.tone === 'good'"
        :findings="schemaFindings"
      />
      <div>
        <PasteBox v-model="request.key" label="Issuer's public key" hint="PEM or JWK. A did:key needs none." :rows="4" />
        <details>
          <summary>Audience, nonce and policy</summary>
          <PasteBox v-model="request.audience" label="Audience" hint="Who you are, for a token with an aud." :rows="1" />
          <PasteBox v-model="request.nonce" label="Nonce" hint="What the holder was asked to sign." :rows="1" />
          <PasteBox v-model="request.policy" label="Policy" hint="The verifier's policy, as JSON." :rows="3" />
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
        <ol class="steps" aria-label="The seven steps">
          <li v-for="{ step, outcome, note, findings } in report.steps" :key="step" :data-outcome="outcome">
            <p class="outcome">
              <span>{{ step }}</span> <b>{{ outcome }}</b>
            </p>
            <p v-if="note" class="hint">{{ note }}</p>
            <FindingList :findings="findings" :page="step === 'schema' ? spec.reference.get(report.type) : undefined" />
          </li>
        </ol>
        <details v-if="report.credential">
          <summary>The credential that the verifier returns</summary>
          <CodeBox readonly language="json" label="Verified credential" class="tall" :model-value="report.credential" />
        </details>
      </div>
    </div>
  </div>
</template>
