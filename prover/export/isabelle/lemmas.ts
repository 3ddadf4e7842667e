/** A closed formula as a lemma of the theory. Its leading quantifiers and premises become `fixes` and `assumes`. */
import type { Derivation, Theorem } from '../../trusted/kernel/index.ts';
import { substituteTypes, typeVariablesOf } from '../../trusted/logic/substitution.ts';
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import { indented } from './document.ts';
import { Frame, layersOf, opening } from './frame.ts';
import { Printer } from './printer.ts';
import type { Scene, Source, Writer } from './scene.ts';

/** The inside of a lemma, for a proof that is written as text. */
export interface Opened {
  readonly printer: Printer;
  readonly variables: readonly Variable[];
  /** The labels of the premises. */
  readonly labels: readonly string[];
  readonly conclusion: Term;
  /** Names a lemma of the theory, given the assumptions that it needs. */
  readonly cite: (source: Source, statement: Term) => string;
}

export interface Lemma {
  readonly hint: string;
  readonly statement: Term;
  readonly proof: Derivation | ((opened: Opened) => readonly string[]);
  /** What a proof as text calls the quantified variables. */
  readonly variables?: readonly Variable[];
  /** The theorems that a derivation cites. */
  readonly cited?: ReadonlyMap<Theorem, Source>;
  readonly isInduction?: boolean;
  /** It is written as a `theorem`, after these lines, even if a lemma says the same. */
  readonly preface?: readonly string[];
}

export function writeLemma(scene: Scene, lemma: Lemma): Source {
  const { document } = scene;
  const { hint, statement, proof, isInduction, preface, cited = new Map<Theorem, Source>() } = lemma;
  const count = layersOf(statement).length;
  const plain = opening(statement, count, { rule: 'stuck' });
  const key = `statement ${isInduction} ${new Printer(scene, typeVariablesOf(statement)).term(statement)}`;
  const same = statement.variables.length === 0 ? document.find<Source>(key) : undefined;
  if (same && !preface) return same;

  const [[source, lines], needed] = document.tracking(
    (): readonly [Omit<Source, 'name'>, readonly string[]] => {
      const opened =
        typeof proof === 'function'
          ? lemma.variables
            ? named(statement, lemma.variables)
            : plain
          : opening(statement, count, proof);
      const frame = new Frame(new Printer(scene, typeVariablesOf(statement)).abbreviating(scene.abbreviate));
      const writer = scene.writerFor(cited);
      frame.bind(statement.variables);
      const context = new Map(statement.variables.map((v) => [v, frame.printer.name(v)]));
      const [variables, parameters, fixes, assumes] = [
        [] as Variable[],
        [] as string[],
        [] as string[],
        [] as string[],
      ];
      const labels: string[] = [];
      for (const [layer, part] of opened.parts) {
        if (layer === 'assume') {
          labels.push(frame.label('h'));
          assumes.push(assumed(frame, labels[labels.length - 1], part, isInduction));
          continue;
        }
        // A variable that is fixed twice must not lose its first name.
        if (variables.includes(part as Variable)) fixes.push(frame.printer.declare([part as Variable]));
        frame.bind([part as Variable], true);
        variables.push(part as Variable);
        parameters.push(frame.printer.name(part as Variable));
      }
      const { printer } = frame;
      const { conclusion } = opened;
      const cite = (used: Source, formula: Term): string => citeWhole(writer, frame, used, formula);
      const body = same
        ? [`by (rule ${same.name}${labels.length > 0 ? `; fact` : ''})`]
        : typeof proof === 'function'
          ? proof({ printer, variables, labels, conclusion, cite })
          : writer.proof(frame, conclusion, opened.proof);
      const needs = [...writer.citer.needs];
      const declared = [...statement.variables, ...new Set(variables), ...printer.unbound.keys()];
      const premises = [...needs.map(([text, { name }]) => `${name}: "${text}"`), ...assumes];
      const head = [
        ...(declared.length > 0
          ? [`fixes ${[...fixes, printer.declare([...new Set(declared)])].join(' and ')}`]
          : []),
        ...premises.map((premise, i) => `${i > 0 ? '  and' : 'assumes'} ${premise}`),
      ];
      const shown = `"${printer.term(conclusion)}"`;
      const own = typeVariablesOf(statement);
      const settled = needs.map(([, { formula }]) =>
        substituteTypes(
          formula,
          new Map(typeVariablesOf(formula).flatMap((v) => (own.includes(v) ? [] : [[v, BOOL] as const]))),
        ),
      );
      return [
        { parameters, needs: settled, isInduction, context },
        [
          ...indented(head.length > 0 ? [...head, `shows ${shown}`] : [shown]),
          ...(body[0].startsWith('by') ? indented(body) : body),
        ],
      ];
    },
  );
  const isShared = source.needs.length === 0 && statement.variables.length === 0 && !same;
  const name = document.once(
    preface ? `theorem ${document.blocks.length}` : `lemma ${lines.join('\n')}`,
    () => {
      document.need(needed);
      const name = document.names.fact(hint);
      return [name, [...(preface ?? []), `${preface ? 'theorem' : 'lemma'} ${name}:`, ...lines]];
    },
  );
  if (isShared) document.alias(key, { ...source, name });
  return { ...source, name };
}

/** The statement, opened at the given variables. */
function named(statement: Term, variables: readonly Variable[]): ReturnType<typeof opening> {
  const layers = layersOf(statement);
  const left = [...variables];
  const proof = layers.reduceRight<Derivation>(
    (next, layer) =>
      layer === 'fix' ? { rule: 'fix', variable: left.pop() as Variable, next } : { rule: 'assume', next },
    { rule: 'stuck' },
  );
  return opening(statement, layers.length, proof);
}

/** A premise of an induction rule has `⋀` and `⟹`, so that a proof by the rule can `fix` and `assume`. */
function assumed(frame: Frame, name: string, formula: Term, isOpen = false): string {
  const { parts, conclusion } = opening(formula, isOpen ? layersOf(formula).length : 0, { rule: 'stuck' });
  const variables = parts.flatMap(([layer, part]) => (layer === 'fix' ? [part as Variable] : []));
  const printer = frame.printer.with(variables);
  const binders = variables.map((v) => `(${printer.name(v)} :: ${printer.type(v.type)})`);
  const formulas = [...parts.flatMap(([layer, part]) => (layer === 'assume' ? [part] : [])), conclusion];
  frame.know(
    formula,
    parts.length > 0 ? { name, parameters: variables.map((v) => printer.name(v)) } : { name },
  );
  return `${name}: "${binders.length > 0 ? `⋀${binders.join(' ')}. ` : ''}${formulas.map((each) => printer.term(each)).join(' ⟹ ')}"`;
}

/** Cites a lemma and leaves all its variables to unification. It may have no premises but its assumptions. */
function citeWhole(writer: Writer, frame: Frame, source: Source, statement: Term): string {
  const terms = opening(statement, layersOf(statement).length, { rule: 'stuck' }).parts.map(
    ([, part]) => part,
  );
  return writer.citer.applied(frame, source, statement, terms, []).name;
}
