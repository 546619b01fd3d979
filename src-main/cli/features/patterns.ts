import type { Command } from 'commander'
import { InputError } from '../../../src-workers/core/errors.ts'
import {
  countPatterns,
  listPatterns,
  tabulatePatterns,
} from '../../../src-workers/patterns/overview.ts'
import { countTable, inventoryTable } from '../../contract/features/patterns.ts'
import type { Project } from '../../service/project.ts'
import type { CliFeature } from '../feature.ts'
import { print, stream } from '../output.ts'
import { inProject, wholeNumber, withCommonFlags, type Flags } from '../session.ts'

type PatternFlags = Flags &
  Partial<Record<'outputs' | 'period' | 'periods' | 'kept' | 'limit' | 'rate', string>>

const PAGE = 5000
const MOST_STORED = 1000

function withShape(command: Command): Command {
  return withCommonFlags(command)
    .option('--outputs <n>', 'the rows of a table: the outputs of the parent code')
    .option('--period <n>', 'the length of every row')
    .option('--periods <list>', 'or the length of each row, such as 7,6')
}

function requestOf({ outputs, period, periods, kept }: PatternFlags) {
  const given = periods ?? period
  if (
    given === undefined ||
    (period !== undefined && (periods !== undefined || outputs === undefined))
  ) {
    throw new InputError('Give --outputs with --period, or --periods with one for each output.')
  }
  return { outputs, periods: given, kept }
}

function count(flags: PatternFlags): void {
  const found = countPatterns(requestOf(flags))
  const summary = {
    title: `Classes of tables with periods ${found.periods.join(', ')}${found.kept === null ? '' : ` and ${found.kept} bits kept`}`,
    columns: [
      { key: 'count', label: 'Classes' },
      { key: 'lowerBound', label: 'Lower bound' },
      { key: 'tables', label: 'Tables' },
    ],
    rows: [[found.count, found.lowerBound, found.tables]],
    note: `Cycle index: ${found.cycleIndex}`,
  }
  print(flags, found, found.kept === null ? [summary, inventoryTable(found.inventory)] : [summary])
}

function* pages(flags: PatternFlags) {
  const request = { ...requestOf(flags), kept: String(flags.kept) }
  let left = flags.limit === undefined ? Infinity : wholeNumber('--limit', flags.limit)
  for (let after: string | undefined; left > 0;) {
    const page = listPatterns({ ...request, after, count: Math.min(PAGE, left) })
    if (page.length === 0) return
    yield page
    left -= page.length
    after = page[page.length - 1].table
  }
}

async function store({ library, database }: Project, flags: PatternFlags): Promise<void> {
  const [first = []] = pages(flags)
  if (first.length > MOST_STORED)
    throw new InputError(`At most ${MOST_STORED} patterns are stored at once. Add --limit.`)
  const items = await Promise.all(
    first.map(({ table }) => library.prepare({ kind: 'pattern', name: table, data: { table } })),
  )
  database.write(() => items.forEach((item) => library.add(item)))
}

function* listText(flags: PatternFlags) {
  let separator = '{"patterns": [\n'
  for (const page of pages(flags)) {
    if (flags.json) yield separator + page.map((pattern) => JSON.stringify(pattern)).join(',\n')
    else
      yield page
        .map(({ table, effectivePeriod }) =>
          flags.effectivePeriod ? `${table} ${effectivePeriod}\n` : `${table}\n`,
        )
        .join('')
    separator = ',\n'
  }
  if (flags.json) yield '\n]}\n'
}

export const patternsCli: CliFeature = {
  groups: { patterns: 'Count and list puncturing patterns, one of each class' },
  addCommands(group) {
    withShape(
      group('patterns').command('count').description("Count the classes by Pólya's theorem"),
    )
      .option('--kept <n>', 'the ones in a table (default: the whole inventory)')
      .action(count)

    withShape(
      group('patterns').command('list').description('Print one table of each class, a line each'),
    )
      .requiredOption('--kept <n>', 'the ones in a table')
      .option('--effective-period', 'follow each table with its effective period')
      .option('--limit <n>', 'stop after this many')
      .action(async (flags: PatternFlags) => {
        if (flags.project !== undefined) await inProject(flags, (project) => store(project, flags))
        await stream(listText(flags))
      })

    withCommonFlags(
      group('patterns')
        .command('table')
        .description('Tabulate the counts by period, or for one rate'),
    )
      .requiredOption('--outputs <n>', 'the outputs of the parent code; with --rate, the most')
      .option('--max-period <n>', 'the largest period', '12')
      .option('--rate <rate>', 'only tables of this rate, such as 2/3')
      .action((flags: PatternFlags) => {
        const table = tabulatePatterns({
          outputs: String(flags.outputs),
          maxPeriod: String(flags.maxPeriod),
          rate: flags.rate,
        })
        print(flags, table, [countTable(table)])
      })
  },
}
