<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ label: string; help?: string }>()
const checked = defineModel<boolean>({ required: true })
const helpId = useId()
</script>

<template>
  <div>
    <label class="check">
      <input v-model="checked" type="checkbox" :aria-describedby="help ? helpId : undefined" />
      {{ label }}
    </label>
    <p v-if="help" :id="helpId" class="small muted">{{ help }}</p>
  </div>
</template>

<style scoped>
label {
  font-size: 13px;
  font-weight: 520;
}

p {
  margin-left: 22px;
}
</style>
