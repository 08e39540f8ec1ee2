<script setup lang="ts">
import { isFault, parseSingleDocument } from "@beltic/core/documents";
import { computed } from "vue";
import CodeBox from "../code/CodeBox.vue";
import type { Listed } from "../findings.js";
import { formatJson } from "../json.js";
import { decodeToken, findBodyKey } from "./decode.js";

/** `findings` are those of the schema step, whose paths start at the credential. */
const props = defineProps<{ token: string; verified: boolean; findings: readonly Listed[] }>();

const decoded = computed(() => decodeToken(props.token));
const parts = computed(() => {
  const { header, payload, disclosures, keyBinding } = decoded.value ?? {};
  const all = { Header: header, Payload: payload, Disclosures: disclosures, "Key binding": keyBinding };
  return Object.entries(all).flatMap(([name, part]) => (part === undefined ? [] : { name, text: formatJson(part) }));
});
const marks = computed(() => {
  if (!decoded.value || props.findings.length === 0) return [];
  const [read, key] = [parseSingleDocument(formatJson(decoded.value.payload)), findBodyKey(decoded.value.payload)];
  if (isFault(read)) return [];
  return props.findings.map((finding) => ({ ...finding, ...read.locate((key ? `/${key}` : "") + finding.path) }));
});
</script>

<template>
  <section class="decoded" aria-label="Decoded token">
    <template v-if="decoded">
      <p class="notice" :class="verified ? 'good' : 'doubtful'">
        <b>{{ verified ? "Verified." : "Unverified." }}</b>
        {{ verified ? "It passed all seven steps." : "This is only what the token says, and anyone can write one." }}
      </p>
      <template v-for="{ name, text } in parts" :key="name">
        <p class="label">{{ name }}</p>
        <CodeBox readonly wrap language="json" :label="name" :model-value="text" :marks="name === 'Payload' ? marks : undefined" />
      </template>
    </template>
    <p v-else class="hint empty">
      {{ token === "" ? "A token's header and payload appear here as soon as you paste it." : "This text cannot be decoded as a token." }}
    </p>
  </section>
</template>
