<script setup lang="ts">
import data from "virtual:beltic/playground";
import { computed, ref } from "vue";
import { activate } from "./active-spec.js";
import { TABS, useAddress } from "./address.js";
import CredentialPanel from "./credential/CredentialPanel.vue";
import SourceBar from "./credential/SourceBar.vue";
import { useSource } from "./credential/source.js";
import FormPanel from "./form/FormPanel.vue";
import SpecPanel from "./spec/SpecPanel.vue";
import { useWorkbench } from "./spec/workbench.js";
import TabList from "./TabList.vue";
import TokenPanel from "./token/TokenPanel.vue";
import ViewsPanel from "./views/ViewsPanel.vue";
import "./playground.css";
import "./code/code.css";
import "./form/form.css";
import "./spec/spec.css";
import "./token/token.css";
import "./views/views.css";

const own = activate(data.own, data.reference);
const starts = [
  { name: data.own.name, files: data.own.files, spec: own },
  { name: data.small.name, files: data.small.files, spec: activate(data.small) },
];

const { tab, shared, open } = useAddress();
// Until the Spec tab is put to use, the other tabs work on the site's own spec.
const followsSpecTab = ref(false);
const workbench = useWorkbench(starts[data.startSmall ? 1 : 0], () => {
  followsSpecTab.value = true;
  if (shared.value !== undefined && !workbench.isFromLink) open("Spec");
});
const spec = computed(() => (followsSpecTab.value ? workbench.spec : own));
const source = useSource(spec);

function tryOut(): void {
  followsSpecTab.value = true;
  open("Credential");
  document.getElementById("tab-Credential")?.focus();
}
</script>

<template>
  <div class="playground">
    <div class="top">
      <TabList id="tab" label="Playground" :tabs="TABS" :model-value="tab" @update:model-value="open" />
      <span v-if="tab !== 'Spec' && workbench.spec !== own" class="pair">
        <label for="spec-in-use">Spec in use</label>
        <select id="spec-in-use" v-model="followsSpecTab">
          <option :value="false">{{ data.own.name }}</option>
          <option :value="true">The one on the Spec tab</option>
        </select>
      </span>
    </div>
    <div id="tab-panel" role="tabpanel" :aria-labelledby="`tab-${tab}`">
      <p v-if="tab !== 'Spec' && followsSpecTab && workbench.isBroken" class="notice doubtful">
        The spec has a fault, so this tab works on the last one that had none.
      </p>
      <SourceBar v-if="tab === 'Credential' || tab === 'Views'" :model-value="source" :spec="spec" />
      <KeepAlive>
        <SpecPanel v-if="tab === 'Spec'" :model-value="workbench" :starts="starts" :shared="shared" @try="tryOut" />
        <CredentialPanel v-else-if="tab === 'Credential'" :model-value="source" :spec="spec" />
        <ViewsPanel v-else-if="tab === 'Views'" :checked="source.checked" />
        <TokenPanel v-else-if="tab === 'Token'" :spec="spec" />
        <FormPanel v-else :spec="spec" />
      </KeepAlive>
    </div>
  </div>
</template>
