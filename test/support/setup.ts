import fc from 'fast-check'

fc.configureGlobal({ seed: 20_090_201, numRuns: 50 })
