<script setup lang="ts">
import { ref } from 'vue'
import { useRoute } from 'vue-router'
import SegmentedControl from '../../components/SegmentedControl.vue'
import FamilyCheck from './FamilyCheck.vue'
import SearchPage from './SearchPage.vue'

const mode = ref<'search' | 'check'>(useRoute().query.from ? 'check' : 'search')
</script>

<template>
  <SegmentedControl
    v-model="mode"
    label="How to get a family"
    :choices="{ search: 'Search for one', check: 'Type one in' }"
  />
  <SearchPage v-if="mode === 'search'" kind="conv.family" />
  <FamilyCheck v-else />
</template>
