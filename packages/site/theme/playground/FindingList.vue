<script setup lang="ts">
import { withBase } from "vitepress";
import { computed } from "vue";
import type { ReferencePage } from "../../dist/playground/bundled.js";
import { describeAnchor, findAnchor, type Listed } from "./findings.js";

const MOST_SHOWN = 200;

const props = defineProps<{ findings: readonly Listed[]; page?: ReferencePage }>();
defineEmits<{ go: [finding: Listed] }>();

const rows = computed(() =>
  props.findings.slice(0, MOST_SHOWN).map((finding) => {
    if (!props.page) return { finding };
    const anchor = findAnchor(finding, props.page.anchors);
    const page = withBase(props.page.path);
    return {
      finding,
      href: anchor ? `${page}#${anchor}` : page,
      label: anchor ? describeAnchor(anchor) : "reference",
    };
  }),
);
</script>

<template>
  <ul v-if="rows.length > 0" class="findings">
    <li v-for="({ finding, href, label }, index) in rows" :key="index" :class="finding.severity">
      <p>
        <b>{{ finding.severity }}</b> {{ finding.message }}
      </p>
      <p class="about">
        <button v-if="finding.place" type="button" @click="$emit('go', finding)">{{ finding.place }}</button>
        <!-- In a new tab, since leaving the page would lose what was typed. -->
        <a v-if="href" :href="href" target="_blank">{{ label }}</a>
        <span v-else>{{ finding.code }}</span>
        <span v-if="finding.ref">{{ finding.ref }}</span>
      </p>
    </li>
    <li v-if="findings.length > MOST_SHOWN">{{ findings.length - MOST_SHOWN }} more are not shown.</li>
  </ul>
</template>
