import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // Every worker thread loads the sources anew, which is much quicker from a cache.
    env: { NODE_COMPILE_CACHE: resolve('node_modules/.cache/compiled') },
    // Much of the time goes in waiting for processes, so no core is kept free.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node runs the sources as they are, just as the worker threads and the command line do.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
})
