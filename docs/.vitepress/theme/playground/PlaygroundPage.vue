<script setup lang="ts">
import { computed, reactive, ref } from "vue";
import { data } from "./bundled.data.js";
import CredentialPanel from "./credential/CredentialPanel.vue";
import { checkCredential } from "./credential/check.js";
import SourceBar from "./credential/SourceBar.vue";
import FormPanel from "./form/FormPanel.vue";
import { createSwitches, toOptions } from "./switches.js";
import TokenPanel from "./token/TokenPanel.vue";
import ViewsPanel from "./views/ViewsPanel.vue";
import "./playground.css";
import "./credential/editor.css";
import "./form/form.css";
import "./token/steps.css";
import "./views/views.css";

const TABS = ["Credential", "Views", "Token", "Form"];

const open = ref("Credential");
const source = reactive({
  text: data.examples["developer/corporation.json"] ?? "",
  type: "",
  switches: createSwitches(true),
});
const checked = computed(() => checkCredential(source.text, source.type, toOptions(source.switches)));

function show(tab = open.value): void {
  open.value = tab;
  document.getElementById(`tab-${tab}`)?.focus();
}

function step(by: number): void {
  show(TABS.at((TABS.indexOf(open.value) + by) % TABS.length));
}
</script>

<template>
  <div class="playground">
    <div
      role="tablist"
      aria-label="Playground"
      @keydown.left.prevent="step(-1)"
      @keydown.right.prevent="step(1)"
      @keydown.home.prevent="show(TABS[0])"
      @keydown.end.prevent="show(TABS.at(-1))"
    >
      <button
        v-for="tab in TABS"
        :id="`tab-${tab}`"
        :key="tab"
        type="button"
        role="tab"
        aria-controls="playground-panel"
        :aria-selected="tab === open"
        :tabindex="tab === open ? 0 : -1"
        @click="show(tab)"
      >
        {{ tab }}
      </button>
    </div>
    <div id="playground-panel" role="tabpanel" :aria-labelledby="`tab-${open}`">
      <SourceBar v-if="open === 'Credential' || open === 'Views'" :model-value="source" />
      <KeepAlive>
        <CredentialPanel v-if="open === 'Credential'" v-model="source.text" :checked="checked" />
        <ViewsPanel v-else-if="open === 'Views'" :checked="checked" />
        <TokenPanel v-else-if="open === 'Token'" />
        <FormPanel v-else />
      </KeepAlive>
    </div>
  </div>
</template>
