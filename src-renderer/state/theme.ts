import { useColorMode } from '@vueuse/core'
import { computed } from 'vue'

const TEN_YEARS_SECONDS = 10 * 365 * 86_400

/** A cookie outlives the port, which changes at every launch and takes local storage with it. */
const cookies = {
  getItem: (key: string) => document.cookie.match(`(?:^|; )${key}=(\\w+)`)?.[1] ?? null,
  setItem(key: string, value: string) {
    document.cookie = `${key}=${value}; Max-Age=${TEN_YEARS_SECONDS}; SameSite=Strict; Path=/`
  },
  removeItem(key: string) {
    document.cookie = `${key}=; Max-Age=0; Path=/`
  },
}

const mode = useColorMode({
  storage: cookies,
  storageKey: 'parityforgeTheme',
  disableTransition: false,
})

export const theme = computed(() => (mode.value === 'dark' ? 'dark' : 'light'))

/** Choosing what the system has anyway means following the system from then on. */
export function toggleTheme(): void {
  const next = theme.value === 'dark' ? 'light' : 'dark'
  mode.store.value = next === mode.system.value ? 'auto' : next
}
