import { expect, test } from 'vitest'
import { construct } from '../../../src-workers/ldpc/construction/construct.ts'
import { parseDistribution } from '../../../src-workers/ldpc/distributions/distribution.ts'
import { optimiseDistribution } from '../../../src-workers/ldpc/distributions/optimisation.ts'
import { encoderOf, graphOf } from '../../../src-workers/ldpc/facts.ts'
import { drawMatrix, recoveryOf } from '../../../src-workers/ldpc/inspection.ts'
import { withOrder, writeOrder } from '../../../src-workers/ldpc/puncturing/order-file.ts'
import { punctureForRates, puncturingOrder } from '../../../src-workers/ldpc/puncturing/orders.ts'
import { recover } from '../../../src-workers/ldpc/puncturing/recovery.ts'
import { matrixOf, randomRegularMatrix } from '../../support/codes.ts'

const lambda = parseDistribution('2:0.3078,3:0.27287,7:0.41933')
const build = (changes) =>
  construct({ family: 'e2rc', n: 400, k: 200, lambda, seed: 1, reach: 3000, ...changes })

test.each([
  '2:0.25, 3:0.75',
  '0.25x + 0.75x^2',
  'λ(x) = 0.25 x + 0.75 x^{2}',
  '2\t0,25\n3\t0,75',
  '[2 0.25; 3 0.75]',
  '3:0,75; 2:0,25',
])('%j is read as a distribution', (text) => {
  expect(parseDistribution(text)).toEqual([
    [2, 0.25],
    [3, 0.75],
  ])
})

test('node fractions become edge fractions', () => {
  expect(parseDistribution('2:0.5,3:0.5', 'node')).toEqual([
    [2, 0.4],
    [3, 0.6],
  ])
  expect(parseDistribution('0.5x^2 + 0.5x^3', 'node')).toEqual([
    [2, 0.4],
    [3, 0.6],
  ])
})

test.each([
  [() => parseDistribution('2:0.5,3:0.6'), 'add up to 1.1, not 1. Take away 0.1'],
  [() => parseDistribution('1:0.5,3:0.5'), 'from 2 to 200, not "1"'],
  [() => parseDistribution('3:0.5,3:0.5'), 'given twice'],
  [() => build({ rho: [[9, 1]] }), 'Use a mean row weight of 6.56'],
  [() => build({ family: 'eira', lambda: [[3, 1]] }), 'Bring the edge fraction of degree 2'],
  [() => build({ k: 399 }), 'k can be up to 397'],
  [() => build({ n: 10, k: 5 }), 'needs as many rows'],
  [
    () =>
      build({
        lambda: [
          [2, 0.2],
          [4, 0.8],
        ],
      }),
    'Give an odd degree some share',
  ],
])('what cannot be met says what to change (%#)', (action, message) => {
  expect(action).toThrow(message)
})

test.each(['e2rc', 'eira', 'peg'])(
  'a %s code follows from its seed, and has no 4-cycle even with a short reach',
  (family) => {
    expect(build({ family }).matrix).toEqual(build({ family }).matrix)
    expect(build({ family }).matrix).not.toEqual(build({ family, seed: 2 }).matrix)
    expect(build({ family, reach: 10 }).girth).toBeGreaterThanOrEqual(6)
  },
)

test('the low-rate form has full rank, with its information in front, for every seed', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const { matrix, rank } = build({
      k: 120,
      lambda: [
        [2, 0.3],
        [3, 0.4],
        [6, 0.3],
      ],
      seed,
    })
    expect(rank).toBe(280)
    expect(encoderOf({ matrix }).informationPositions.at(-1)).toBe(119)
  }
})

test("linear programming keeps the rate and the limit on degree 2, and beats the paper's rate-1/2 degrees or ties", async () => {
  const found = await optimiseDistribution({
    rate: 0.5,
    maxDegree: 7,
    meanRowWeight: 6.6,
    limitDegreeTwo: true,
  })
  const nodes = (terms) => terms.reduce((sum, [degree, fraction]) => sum + fraction / degree, 0)
  expect(1 - nodes(found.rho) / nodes(found.lambda)).toBeCloseTo(0.5, 3)
  expect(found.lambda[0][1] / 2).toBeLessThan(nodes(found.rho) + 1e-5)
  found.lambda.forEach(([degree, fraction], at) =>
    expect([degree, fraction]).toEqual([lambda[at][0], expect.closeTo(lambda[at][1], 1)]),
  )
})

test('recovery gives the step of each bit, and those that never come back', () => {
  const code = { matrix: matrixOf('1100000/0110000/0001110/0000111'), punctured: [] }
  expect(recoveryOf({ columns: '2-3, 5, 6' }, code)).toMatchObject({
    perStep: [1, 1],
    neverColumns: [4, 5],
  })
  const view = { top: 0, left: 0, rows: 4, columns: 7 }
  expect([
    ...drawMatrix({ view, width: 7, height: 1, punctured: { columns: '2-3, 5, 6' } }, code),
  ]).toEqual([1, 2, 3, 1, 255, 255, 1])
})

test('grouping punctures only parity that comes back, and sooner than at random', () => {
  const code = { matrix: randomRegularMatrix(600), punctured: [] }
  const { order, chosen } = puncturingOrder({ method: 'grouping', seed: 1 }, code)
  expect(chosen).toBeGreaterThan(150)
  expect(new Set([...order, ...encoderOf(code).informationPositions]).size).toBe(600)
  expect(recover(graphOf(code), order.slice(0, chosen)).never).toEqual([])
  const firstStep = (method) =>
    punctureForRates({ method, seed: 1, rates: [0.65] }, code).cuts[0].perStep[0]
  expect(firstStep('grouping')).toBe(138)
  expect(firstStep('random')).toBeLessThan(110)
})

test('an order survives its file, with its cuts, and a bad one is located', () => {
  const code = { matrix: build({}).matrix, punctured: [] }
  const read = withOrder({ text: writeOrder({ ...code, puncturingRates: [0.625, 0.8] }) }, code)
  expect(read.puncturingOrder).toEqual(puncturingOrder({ method: 'own' }, code).order)
  expect(read.puncturingRates).toEqual([0.625, 0.8])
  expect(() => withOrder({ text: 'column\n300\n401' }, code)).toThrow(
    'Line 3: Columns are numbered from 1 to 400',
  )
  expect(() => withOrder({ text: '300\n300' }, code)).toThrow(
    'Line 2: Column 300 is punctured already',
  )
})
