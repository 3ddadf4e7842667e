/** The whole command on one easy file, as a multiple of Node's own start. */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '../figures.ts';
import { timeProcess } from '../processes.ts';
import type { Workplace } from '../workplace.ts';
import { type Choices, type Figure, folderOf, interleaved, proveAll } from './measure.ts';

const EASY = [
  {
    file: 'append.smt2',
    limit: 3,
    text: `(declare-datatype List ((nil) (cons (head Int) (tail List))))
(define-fun-rec append ((xs List) (ys List)) List
  (match xs ((nil ys) ((cons x rest) (cons x (append rest ys))))))
(assert (not (forall ((xs List)) (= (append xs nil) xs))))
(check-sat)
`,
  },
  { file: 'Append.hs', limit: 6, text: 'prop_append :: [Bool] -> Bool\nprop_append xs = xs ++ [] == xs\n' },
];

/** Its proof gives the library something to hold that is of no use to the easy files. */
const UNRELATED = `(declare-datatype Tree ((leaf) (node (left Tree) (right Tree))))
(define-fun-rec mirror ((t Tree)) Tree (match t ((leaf leaf) ((node l r) (node (mirror r) (mirror l))))))
(assert (not (forall ((t Tree)) (= (mirror (mirror t)) t))))
(check-sat)
`;

export async function* start(workplace: Workplace, { samples = 15 }: Choices): AsyncGenerator<Figure> {
  const files = new Map(EASY.map(({ file, text }) => [file, text])).set('mirror.smt2', UNRELATED);
  const folder = folderOf(workplace, files);
  const original = folderOf(workplace);
  await proveAll(workplace, [join(folder, 'mirror.smt2')], 1, { library: original });

  const prove = async (file: string, flags: readonly string[]): Promise<number> => {
    const library = folderOf(workplace);
    cpSync(original, library, { recursive: true });
    const { ms, properties } = await proveAll(workplace, [join(folder, file), ...flags], 1, { library });
    if (properties[0].cached) throw new Error(`the proof of ${file} came from the library`);
    return ms;
  };
  const cases = EASY.flatMap(({ file, limit }) => [
    { name: file, target: { relation: 'at most', limit } as const, run: () => prove(file, []) },
    { name: `${file} --no-library`, target: undefined, run: () => prove(file, ['--no-library']) },
  ]);
  const bare = async (): Promise<number> =>
    (await timeProcess({ command: process.execPath, args: ['-e', '0'] }, workplace)).ms;
  const tasks = [bare, ...cases.map(({ run }) => run)];
  // The first round fills Node's compile cache.
  await interleaved(1, tasks);
  const [node, ...times] = (await interleaved(samples, tasks)).map(median);
  for (const [i, { name, target }] of cases.entries()) {
    const detail = `${times[i].toFixed(0)} ms against ${node.toFixed(0)} ms for node -e 0`;
    yield { name, value: times[i] / node, unit: '×', target, detail };
  }
}
