import type { TableSpectrum } from '../../../../src-workers/convolutional/analysis.ts'
import { parseGenerators } from '../../../../src-workers/convolutional/generators.ts'
import {
  bestOf,
  type Criteria,
  type Ranked,
} from '../../../../src-workers/convolutional/ranking.ts'
import type { Findings } from '../../../../src-workers/convolutional/search.ts'
import { fractionText, lcm, sum } from '../../../../src-workers/core/arithmetic.ts'
import { inField, InputError } from '../../../../src-workers/core/errors.ts'
import {
  bigCount,
  convolutionalName,
  type TableSearchResult,
} from '../../../contract/features/convolutional.ts'
import type { Part, Plan, Planner } from '../../jobs/plan.ts'
import { searchSpaces, type SearchSpace } from './search-spaces.ts'

/** In trellis nodes visited: one part, and the most that is searched exhaustively unless asked. */
const PART_WORK = 2e7
const EXHAUSTIVE_WORK = 4e10
const MOST_SHARE_BITS = 30
const LEAST_BOUND_TERMS = 12

interface State extends Findings {
  parts: number
  seconds: number
  /** The exact spectra of the best, once the search is over. */
  spectra: TableSpectrum[] | null
}

const workOf = ({ classes, nodes }: SearchSpace) => Number(classes) * nodes

const shareBitsOf = (one: SearchSpace) =>
  Math.min(sum(one.space.periods), Math.max(0, Math.ceil(Math.log2(workOf(one) / PART_WORK))))

export const planTableSearch: Planner<'conv.search'> = (
  spec,
): Plan<State, Findings | TableSpectrum[], TableSearchResult> => {
  const { keep, terms, seconds, seed } = spec
  const spaces = searchSpaces(
    inField('generators', () => parseGenerators(spec.generators)),
    spec,
  )
  const total = spaces.reduce((all, { classes }) => all + classes, 0n)
  const exhaustive =
    spec.mode === 'auto' ? sum(spaces.map(workOf)) <= EXHAUSTIVE_WORK : spec.mode === 'exhaustive'
  const shareBits = spaces.map(shareBitsOf)
  if (exhaustive && shareBits.some((bits) => bits > MOST_SHARE_BITS)) {
    throw new InputError(
      `${bigCount(total)} classes are beyond any exhaustive search. Use hill climbing.`,
      { field: 'mode' },
    )
  }
  const partCount = sum(shareBits.map((bits) => 2 ** bits))
  const [period, sent] = [lcm(spaces[0].space.periods), spaces[0].space.total]
  const byBound = spec.rank === 'bound' && {
    boundEbN0Db: spec.ebn0,
    terms: Math.max(terms, LEAST_BOUND_TERMS),
  }
  const criteria: Criteria = { keep, terms, rate: period / sent, ...byBound }
  const progress = (state: State) =>
    Math.min(1, exhaustive ? state.parts / partCount : state.seconds / seconds)

  function searchPart(index: number): Part | 'done' {
    if (!exhaustive) {
      const { generators, space, nodes } = spaces[index % spaces.length]
      return {
        task: 'conv.climb',
        input: {
          generators,
          space,
          criteria,
          seed,
          index,
          steps: Math.ceil(PART_WORK / (nodes + 2000)),
        },
      }
    }
    let rest = index
    for (const [at, { generators, space }] of spaces.entries()) {
      const share = { bits: shareBits[at], index: rest }
      if (rest < 2 ** share.bits)
        return {
          task: 'conv.searchShare',
          input: {
            generators,
            space,
            criteria,
            share,
            primitiveRows: spec.maxPeriod !== undefined,
          },
        }
      rest -= 2 ** share.bits
    }
    return 'done'
  }

  /** Until the exact spectra are in, only what the ranking has found is shown. */
  const interim = ({ generators, puncture, period, dfree, cd }: Ranked): TableSpectrum => {
    const exact = cd.slice(0, terms).filter(Number.isSafeInteger).map(String)
    return {
      generators,
      puncture,
      rate: fractionText(lcm(spaces[0].space.periods), sent),
      period,
      catastrophic: false,
      dfree,
      ad: [],
      cd: exact,
    }
  }

  const method = exhaustive
    ? 'The search is exhaustive.'
    : `Hill climbing for ${seconds} s will not be exhaustive.`
  return {
    title: `Tables for ${spec.generators} at rate ${spec.rate}`,
    outlook: `${bigCount(total)} classes of tables${spaces.length > 1 ? `, in ${spaces.length} sets of periods and orders` : `, periods ${spaces[0].space.periods.join(', ')}`}. ${method}`,
    memoryBytes: 160 * Math.max(...spaces.map(({ nodes }) => nodes)),
    lanes: ['search', 'spectra'],
    initial: { examined: 0, best: [], parts: 0, seconds: 0, spectra: null },
    part(state, lane, index) {
      const over = progress(state) >= 1
      if (lane === 'search') return over ? 'done' : searchPart(index)
      if (index > 0) return 'done'
      return over ? { task: 'conv.spectra', input: { codes: state.best, terms } } : 'wait'
    },
    merge(state, output, record) {
      if (Array.isArray(output)) return { ...state, spectra: output }
      const best = bestOf([...state.best, ...output.best], keep)
      return {
        ...state,
        best,
        examined: state.examined + output.examined,
        parts: state.parts + 1,
        seconds: state.seconds + record.seconds,
      }
    },
    progress,
    result: ({ examined, best, spectra }) => ({
      exhaustive: exhaustive && spectra !== null,
      finished: spectra !== null,
      examined: String(examined),
      total: String(total),
      candidates: best.map((one, at) => ({ ...(spectra?.[at] ?? interim(one)), bound: one.bound })),
    }),
    products: ({ spectra }) =>
      (spectra ?? []).slice(0, 1).map((best) => ({
        kind: 'convolutional',
        name: convolutionalName(best),
        data: { generators: best.generators, puncture: best.puncture },
      })),
  }
}
