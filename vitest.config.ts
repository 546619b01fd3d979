import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node runs the sources as they are, just as the worker threads and the command line do.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
})
