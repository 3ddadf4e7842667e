/** From saving one changed definition to the new verdict that `zeno --watch` prints. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../figures.ts';
import { startGroup } from '../processes.ts';
import type { Workplace } from '../workplace.ts';
import { type Choices, type Figure, folderOf, zeno } from './measure.ts';
import { generateProject, LARGE, type Project, SHAPES } from './project.ts';
import { PROPERTIES_PER_UNIT, withStepChanged } from './units.ts';

/** Milliseconds from the save. */
interface Round {
  readonly verdict: number;
  readonly count: number;
}

const PAUSE_MS = 500;
const PATIENCE_MS = 120_000;

async function timeEdits(workplace: Workplace, project: Project, edits: number): Promise<Round[]> {
  const { files, properties } = project;
  const folder = folderOf(workplace, files);
  const ended = new AbortController();
  const stop = AbortSignal.any([workplace.interruption, ended.signal]);
  const watcher = startGroup(zeno(workplace, [folder, '--watch']), stop);
  const closed = new Promise((resolve) => watcher.on('close', resolve));
  const lines = createInterface(watcher.stdout)[Symbol.asyncIterator]();
  let complaints = '';
  watcher.stderr.on('data', (text: string) => (complaints = `${complaints}${text}`.slice(-500)));

  const until = async (pattern: RegExp): Promise<string> => {
    const patience = setTimeout(() => ended.abort(), PATIENCE_MS);
    try {
      for (;;) {
        const line = await lines.next();
        if (line.done) throw new Error(`zeno --watch printed no line like ${pattern}. ${complaints}`.trim());
        if (pattern.test(line.value)) return line.value;
        patience.refresh();
      }
    } finally {
      clearTimeout(patience);
    }
  };
  const endOfRound = async (): Promise<void> => {
    const count = await until(/^\d+ properties: /);
    if (!count.includes(`: ${properties} proved`)) throw new Error(`not all are proved: ${count}`);
  };

  try {
    await endOfRound();
    const rounds: Round[] = [];
    for (let i = 0; i < edits; i++) {
      const unit = Math.floor(((i + 0.5) * properties) / PROPERTIES_PER_UNIT / edits);
      const [[file]] = [...files].filter(([, text]) => withStepChanged(text, unit) !== text);
      const changed = withStepChanged(readFileSync(join(folder, file), 'utf8'), unit);
      await sleep(PAUSE_MS, undefined, { signal: stop });
      const saved = performance.now();
      writeFileSync(join(folder, file), changed);
      await until(new RegExp(`^\\S+ \\w+ +prop_[a-z]+${unit} `));
      const verdict = performance.now() - saved;
      await endOfRound();
      rounds.push({ verdict, count: performance.now() - saved });
    }
    return rounds;
  } finally {
    ended.abort();
    await closed;
  }
}

export async function* edit(workplace: Workplace, choices: Choices): AsyncGenerator<Figure> {
  const { properties = LARGE, samples = 9, seed } = choices;
  for (const shape of SHAPES) {
    const rounds = await timeEdits(workplace, generateProject(shape, properties, seed), samples);
    const figure = (name: string, times: readonly number[]): Figure => ({
      name: `${shape}, ${name}`,
      value: median(times),
      unit: 'ms',
      detail: `the median of ${times.length}; the worst took ${Math.max(...times).toFixed(0)} ms`,
    });
    const verdicts = rounds.map(({ verdict }) => verdict);
    const counts = rounds.map(({ count }) => count);
    yield { ...figure('first verdict', verdicts), target: { relation: 'at most', limit: 300 } };
    yield figure('whole round', counts);
  }
}
