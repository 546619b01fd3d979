<script setup lang="ts">
/** Well-known parents to choose from, and the polynomials of whatever generators are typed. */
import { computed } from 'vue'
import {
  PARENT_PRESETS,
  parseGenerators,
  polynomialsOf,
} from '../../../src-main/contract/features/convolutional.ts'
import PresetMenu from '../../components/PresetMenu.vue'

const generators = defineModel<string>({ required: true })

const presets = Object.entries(PARENT_PRESETS).map(([name, hint]) => ({ name, hint }))
const polynomials = computed(() => {
  try {
    const parsed = parseGenerators(generators.value)
    return polynomialsOf(parsed).map(
      (polynomial, at) => `${parsed[at].toString(8)} = ${polynomial}`,
    )
  } catch {
    // The field of the generators says what is wrong with them.
    return []
  }
})
</script>

<template>
  <PresetMenu label="Well-known parents" :presets="presets" @choose="generators = $event.name" />
  <div v-if="polynomials.length > 0" class="small muted">
    <p v-for="(line, at) in polynomials" :key="at">{{ line }}</p>
  </div>
</template>
