/** Holds the prover's verdicts on one generated project against GHC. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Reader } from '../../main/pool/reader.ts';
import { loadFile, type Verdict } from '../../prover/index.ts';
import type { Tally } from '../random/tally.ts';
import { verdictOf } from '../random/verdicts.ts';
import { comparison } from './comparison.ts';
import type { Observation } from './generate/claims.ts';
import type { Property } from './generate/draft.ts';
import { type Project, TOP } from './generate/project.ts';
import { Judge, Rejection, Repl } from './judge.ts';

/** A polymorphic property is tried without the laws of its classes first, and so needs more than others. */
const PROVING_POLLS = 20;

export class Trial {
  /** Each wrong verdict, false error and fault. */
  readonly complaints: string[] = [];
  readonly #project: Project;
  readonly #folder: string;
  readonly #tally: Tally;
  readonly #load: typeof loadFile;

  constructor(project: Project, folder: string, tally: Tally, load = loadFile) {
    this.#load = load;
    this.#project = project;
    this.#folder = folder;
    this.#tally = tally;
  }

  /** Writes the project into the folder. Throws a `Rejection` if GHC or cabal does not accept it. */
  async run(ghci: Repl): Promise<void> {
    const { files, target, topPath } = this.#project;
    for (const [path, text] of files) this.#write(path, text);
    await using cabal = target === undefined ? undefined : Repl.ofCabal(this.#folder, target);
    const judge = new Judge(cabal ?? ghci, this.#folder, cabal !== undefined);

    const { properties, text } = this.#project.complete(await this.#observe(judge));
    this.#write(topPath, text);
    this.#tally.count('properties', properties.length);
    this.#tally.count(cabal ? 'packages' : 'projects without a package');
    try {
      await this.#compare(this.#decide(properties), judge);
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      this.complaints.push(`GHC cannot check the verdicts: ${error.message}`);
    }
  }

  async #compare(verdicts: ReadonlyMap<Property, Verdict>, judge: Judge): Promise<void> {
    const comparisons = [...verdicts].map(([property, verdict]) => comparison(property, verdict));
    const actions = comparisons.flatMap((each) => each?.actions ?? []);
    const answers = [...(await judge.run([TOP], actions))];
    [...verdicts].forEach(([{ feature, name }, { status, fault, reason }], i) => {
      const compared = comparisons[i];
      const complaint = fault
        ? `fault: ${reason}`
        : compared?.complaint(answers.splice(0, compared.actions.length));
      this.#tally.count(`${feature}\t${status}`);
      if (status === 'unsupported')
        this.#tally.count(`unsupported: ${reason?.replace(/\(\S+\d\)$|\d+/g, '')}`);
      if (complaint === undefined) return;
      this.#tally.count(`${feature}\twrong`);
      this.complaints.push(`${name} (${feature}): ${complaint}`);
    });
  }

  #write(path: string, text: string): void {
    const file = join(this.#folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }

  async #observe(judge: Judge): Promise<readonly Observation[]> {
    const { samples } = this.#project;
    const modules = new Set([TOP, ...samples.map(({ probe }) => probe.module.name)]);
    const actions = samples.flatMap(({ probe: { module, name }, n }) =>
      ['False', 'True'].map((b) => `observe (${module.name}.${name} ${b} ${n})`),
    );
    const values = (await judge.run([...modules], actions)).map((line) => (line === '!' ? undefined : line));
    return samples.map((sample, i) => ({ ...sample, values: [values[2 * i], values[2 * i + 1]] }));
  }

  #decide(properties: readonly Property[]): ReadonlyMap<Property, Verdict> {
    const verdicts = new Map<Property, Verdict>();
    const path = this.#project.topPath;
    this.#guarded(path, () => {
      const file = this.#load(
        path,
        new Reader({ base: this.#folder, path, includeDirs: [], unsaved: {}, within: null }),
      );
      const errors = file.diagnostics.filter(({ severity }) => severity === 'error');
      this.#tally.count('false errors', errors.length);
      this.complaints.push(
        ...errors.map((each) => `${each.file}:${each.line}: false error: ${each.message}`),
      );
      const listed = new Set(file.properties.map(({ name }) => name));
      const missing = properties.filter(({ name }) => !listed.has(name));
      for (const { feature } of missing) this.#tally.count(`${feature}\tmissing`);
      if (missing.length > 0 && errors.length === 0) this.complaints.push(`${missing[0].name} is not listed`);
      for (const each of properties.filter(({ name }) => listed.has(name)))
        this.#guarded(each.name, () => verdicts.set(each, verdictOf(file, each.name, PROVING_POLLS)));
    });
    return verdicts;
  }

  #guarded(subject: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      this.complaints.push(
        `${subject}: internal error: ${error instanceof Error ? error.stack : String(error)}`,
      );
    }
  }
}
