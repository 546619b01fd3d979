/** Hands our exports to the programs that they are for. It needs g++, libitpp-dev, Octave and pdflatex with pgfplots. */
import assert from 'node:assert'
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cliJson, scratchFolder } from '../support/cli.ts'

const cwd = scratchFolder((remove) => process.on('exit', remove))
const forge = (words, ...more) =>
  cliJson([...words.split(' '), ...more, '--project', 'a.pforge'], { cwd })
const write = (name, text) => writeFileSync(join(cwd, name), text)
const run = (program, ...words) =>
  execFileSync(program, words, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim()
const NAME = "1 */ a_b%c $x^2 {&#~} <é²> it's \\"

await forge('conv analyze --generators 171,133 --puncture 101/110')
await forge('conv family --generators 23,35 --periods 3,4 --rates 4/5,2/3')
await forge('ldpc e2rc --n 240 --k 120 --lambda 2:0.3078,3:0.27287,7:0.41933')
for (const id of [1, 2, 3])
  await forge(`project edit ${id} --name`, NAME, '--notes', `${NAME}\n${NAME}`)
for (const id of [1, 3]) await forge(`simulate --item ${id} --ebn0 2,3,12 --max-frames 3000`)

await forge('project export 3 --out h.alist')
write(
  'load.cpp',
  `#include <itpp/itcomm.h>
int main() {
  itpp::LDPC_Parity h("h.alist", "alist");
  std::cout << h.get_nvar() << " " << h.get_ncheck() << " " << itpp::GF2mat(h.get_H()).row_rank();
}`,
)
run('g++', 'load.cpp', '-o', 'load', '-litpp')
assert.equal(run('./load'), '240 120 120')
console.log('IT++ loads the alist.')

await forge('project export 2 --out family.h')
await forge('project edit 1 --name k7')
await forge('project export 1 --out table.h')
write(
  'use.c',
  `#include <stdio.h>
#include "family.h"
#include "table.h"
int main(void) {
  printf("%u %u ", code_k7_generators_reversed[0], code_k7_generators_reversed[1]);
  for (int at = 0; at < CODE_K7_OUTPUTS * CODE_K7_PERIOD; at++) printf("%d", code_k7_puncture[at]);
}`,
)
run('gcc', '-std=c99', '-Wall', '-Werror', '-pedantic', 'use.c', '-o', 'use')
assert.equal(run('./use'), '79 109 110110')
console.log('gcc compiles the headers.')

await forge('project export 1 --out punctured.m')
await forge('project export 3 --out checks.m')
// Plain Octave has no poly2trellis. This one only shows what it is given.
write('poly2trellis.m', 'function given = poly2trellis(k, g)\n  given = [k g];\nend\n')
const script = "punctured; checks; printf('%d ', trellis, puncpat, size(H))"
assert.equal(
  run('octave', '--no-gui', '--quiet', '--eval', script),
  '7 171 133 1 1 0 1 1 0 120 240',
)
console.log('Octave runs the scripts.')

await forge('project export 2 --out family.tex')
await forge('compare 1 3 --to table-latex --out table.tex')
await forge('compare 1 3 --to pgfplots --out plot.tex')
write(
  'paper.tex',
  String.raw`\documentclass{article}
\usepackage[T1]{fontenc}\usepackage{amsmath,pgfplots}
\begin{document}\input{family}\par\input{table}\par\input{plot}\end{document}`,
)
assert.match(run('pdflatex', '-halt-on-error', 'paper.tex'), /Output written on paper.pdf/)
console.log('pdflatex compiles the tables and the plot.')
