<script setup lang="ts">
import { validateDeveloperCredential } from "@beltic/verify";

const { errors } = validateDeveloperCredential({});
</script>

<template>
  <p class="playground">An empty developer credential has {{ errors.length }} errors.</p>
</template>
