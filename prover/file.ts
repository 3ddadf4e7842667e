/** A file that a front end has read, and all that can be asked of it. */
import { moduleOf, problemOf } from './decide/problem.ts';
import { type Definitions, definitionsOf } from './decide/definitions.ts';
import { Fingerprints, type Hashing, type Stamp } from './decide/fingerprints.ts';
import { type Task, Tasks } from './decide/task.ts';
import { validated } from './decide/validation.ts';
import { guide } from './guide/index.ts';
import { restate } from './insert/index.ts';
import { canState } from './insert/stating.ts';
import { redacted } from './languages/outside.ts';
import { languageOf, type Sources } from './languages/sources.ts';
import type { Property } from './languages/translation.ts';
import { presentCore } from './present/core.ts';
import { type FrontEnd, type Program, readWith } from './program.ts';
import { answer } from './queries/answers.ts';
import { inquire } from './queries/index.ts';
import type { Reply } from './replies.ts';
import type {
  Diagnostic,
  Guided,
  GuidingStep,
  Inquiry,
  Insertable,
  PropertySummary,
  Restated,
} from './report.ts';
import { ifSupported } from './trusted/statement.ts';

export interface Survey {
  readonly properties: readonly PropertySummary[];
  /** Those of the supported properties, by name. */
  readonly stamps: readonly (readonly [string, Stamp])[];
}

export interface LoadedFile {
  /** An error costs only the properties that it could affect, which are `unsupported`. */
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly PropertySummary[];
  /** The properties with their stamps. Those of the `earlier` stamps that an edit has not touched spare a translation. */
  survey(hashing: Hashing, earlier: readonly Stamp[]): Survey;
  /** The internal program and properties, as text. */
  core(): string;
  /** Translates one of `properties`, or of an outcome's `related`, by name. */
  prepare(property: string): Task;
  /**
   * The user's types, functions and predicates, and as a Boolean function each property that is not among `proved`.
   * Once it is out of time, termination is proved only where the recursion is structural.
   */
  definitions(proved: readonly string[], outOfTime: () => boolean): Definitions;
  /** Writes lemmas into this file as properties, in a way that has been read back and found to say the same. */
  restate(lemmas: readonly Insertable[]): Restated;
  inquire(inquiry: Inquiry, outOfTime: () => boolean): Reply;
  /**
   * Takes the user's steps towards a proof of one of `properties`. Null if that is unsupported.
   * `earlier` is a `Guided.certificate` of another text, which is given again if it still holds.
   */
  guide(
    property: string,
    steps: readonly GuidingStep[],
    outOfTime: () => boolean,
    earlier?: string,
  ): Guided | null;
}

export function loadWith(frontEnd: FrontEnd, path: string, sources: Sources): LoadedFile {
  const file = { frontEnd, path, sources };
  const unchecked = readWith(frontEnd, path, sources);
  // Validation adds complaints of its own.
  const program = redacted(validated(unchecked), sources);
  const module = moduleOf(program, languageOf(path), (lemma, above) =>
    canState(file, unchecked, lemma, above),
  );
  const fingerprints = new Fingerprints(program);
  const tasks = new Tasks(module, fingerprints);
  const { diagnostics } = program;
  const named = (name: string): Property => {
    const property = module.pool.named(name);
    if (!property) throw new Error(`${path} has no property ${name}`);
    return property;
  };
  let answers: readonly Diagnostic[] | undefined;
  return {
    // A prover that only decides properties never asks, and so evaluates nothing.
    get diagnostics() {
      return [...diagnostics, ...(answers ??= answer(program))];
    },
    get properties() {
      return program.properties.map((each) => summaryOf(each, each.show()));
    },
    survey: (hashing, earlier) => survey(program, fingerprints, tasks, hashing, earlier),
    core: () => presentCore(program),
    prepare: (name) => tasks.prepare(named(name)),
    restate: (lemmas) => restate(file, lemmas),
    inquire: (inquiry, outOfTime) => inquire(program, inquiry, outOfTime),
    guide: (name, steps, outOfTime, earlier) =>
      ifSupported(() => guide(problemOf(module, named(name)), steps, outOfTime, earlier)) ?? null,
    definitions: (proved, outOfTime) => definitionsOf(program, proved, outOfTime),
  };
}

function survey(
  program: Program,
  fingerprints: Fingerprints,
  tasks: Tasks,
  hashing: Hashing,
  earlier: readonly Stamp[],
): Survey {
  const bySlice = new Map(earlier.map((stamp) => [stamp.memo?.slice, stamp]));
  const stamps: [string, Stamp][] = [];
  const properties = program.properties.map((property) => {
    const known = bySlice.get(fingerprints.sliceOf(property, hashing));
    const stamp = known?.memo
      ? fingerprints.renewed(known.key, known.memo, hashing)
      : tasks.prepare(property).stamp(hashing);
    if (stamp) stamps.push([property.name, stamp]);
    return summaryOf(property, stamp?.memo?.statement ?? property.show());
  });
  return { properties, stamps };
}

function summaryOf({ name, qualifiedName, place }: Property, statement: string): PropertySummary {
  return { name, qualifiedName, place, statement };
}
