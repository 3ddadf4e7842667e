/**
 * Laws for a function that reads what another has written, with any rest of the input after it:
 * `term (render 1 e ++ rest) = Just (e, rest)`, unless the rest starts with `*`. They are found one layer at a time,
 * as the proof of each law gets stuck at the next.
 */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { type Conjecture, conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { equals } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { apply, headName, headOf, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { isArrow } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { mutualTypes } from '../../induction/structural.ts';
import { replaceIn } from '../../occurrences.ts';
import type { EGraph, ENode } from '../../smt/egraph.ts';
import type { OpenBranch } from '../../smt/solver.ts';
import { isLogical } from '../../smt/triggers.ts';
import { ROUND_TRIPS } from '../../tuning.ts';
import type { Guess } from '../contracts/contracts.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { factsAbout } from './conditions.ts';
import { fieldSites } from './fields.ts';
import { Fitter } from './laws.ts';
import { type Reading, readingsAt } from './readings.ts';
import { isPeekedAt, isText, isTokenwise } from './relevance.ts';
import { resultLaws } from './results.ts';
import { runLaws } from './runs.ts';
import { Interpreter } from './samples.ts';
import { type Site, sitesOf, tokensAhead } from './sites.ts';
import { skipLaws } from './skips.ts';
import { isAppend, type Reach, reachOf } from './streams.ts';

/** The family of the laws on how a text starts. */
export const FIRST_TOKENS = 'first tokens';

export class RoundTrips {
  readonly #context: Context;
  readonly #words: Vocabulary;
  readonly #interpreter: Interpreter;
  /** The parsers and the functions of runs that have been given their laws. */
  readonly #described = new Set<Term>();
  /** By the left side. For one that has no law, by that and the facts that were at hand. */
  readonly #laws = new Map<Term, Fitted | undefined>();

  constructor(context: Context, words: Vocabulary) {
    this.#words = words;
    this.#context = context;
    this.#interpreter = new Interpreter(context);
  }

  /** In batches, of which a later one is meant for when the earlier ones have nothing new. */
  *guesses({ graph }: OpenBranch, goals: readonly Term[]): Generator<readonly Guess[]> {
    const context = this.#context;
    const { symbols, recursion } = context;
    const reach = reachOf(symbols, goals[0]);
    const calls = graph.nodes.filter(
      ({ entry, twin, term, symbol }) =>
        entry?.kind === 'function' &&
        !twin &&
        !isArrow(term.type) &&
        !isAppend(symbols, symbol) &&
        !isLogical(entry),
    );
    const sites = calls
      .flatMap((node) => sitesOf(context, node))
      .filter((site) => isText(context, site))
      .sort((a, b) => Number(a.writer.kind === 'variable') - Number(b.writer.kind === 'variable'))
      .slice(0, ROUND_TRIPS.sites);
    const looks = ({ reader, position }: Site): boolean =>
      isRecursiveCall(context, reader.term) ||
      recursion.shape(reader.entry as FunctionEntry).matched[position];
    const open = sites.filter(looks);
    const skips = open.length > 0 ? calls.flatMap((node) => skipLaws(context, node)) : [];
    yield [...skips, ...open.flatMap((site) => this.#lawsAt(site, graph, reach))];
    yield calls.flatMap((node) => this.#once(node, () => resultLaws(context, graph, node, reach)));
    yield sites.length > 0
      ? calls.flatMap((node) => this.#once(node, () => runLaws(context, this.#words, node)))
      : [];
    const waiting = new Set(open.filter(isPeekedAt).map(({ reader }) => reader));
    yield [...waiting]
      .flatMap((reader) => fieldSites(context, this.#words, reader))
      .flatMap((site) => this.#lawsAt(site, graph, reach));
    // Only where a reader has a law does it matter which token a text starts with.
    if (
      [...this.#laws.values()].some((fitted) => fitted && !recursion.isRecord(fitted.reading.stream.element))
    )
      yield open.filter(isPeekedAt).flatMap((site) => this.#firstSetAt(site, graph, reach));
    const isStated = ({ symbol }: ENode): boolean =>
      subterms(goals[goals.length - 1]).has(symbol) || subterms(goals[0]).has(symbol);
    yield sites
      .filter(
        (site) =>
          !looks(site) && !site.rest && site.reader.term.type !== site.stream.type && !isStated(site.reader),
      )
      .flatMap((site) => this.#lawsAt(site, graph, reach));
  }

  #once({ symbol, term }: ENode, guess: () => readonly Guess[]): readonly Guess[] {
    const guesses = this.#described.has(symbol) || !isRecursiveCall(this.#context, term) ? [] : guess();
    for (const { call } of guesses) this.#described.add(symbol).add(call ? headOf(call) : symbol);
    return guesses;
  }

  #lawsAt(site: Site, graph: EGraph, reach: Reach): readonly Guess[] {
    const [next] = tokensAhead(site.rest);
    const guesses: Guess[] = [];
    for (const reading of readingsAt(this.#context, site, reach.append(site.stream.type))) {
      const { call, input, written, ending, rest, stream } = reading;
      if (ending !== stream.nil && isTokenwise(this.#context, this.#words, reading)) continue;
      const fitted = this.#fitted(
        call,
        reading,
        () => site.facts ?? factsAbout(graph, reading),
        (fitter) => fitter.law(reach),
      );
      if (!fitted) continue;
      guesses.push(fitted.guess);
      if (!site.rest && ending === rest) {
        // The law is about `written ++ rest`, and the branch has no `written ++ []`.
        const [alone] = replaceIn([call], input, written);
        guesses.push({
          conjecture: conjecture([], equals(alone, substitute(call, new Map([[rest, stream.nil]])))),
        });
      }
      if (ending !== rest || !next || this.#allows(fitted, next)) break;
    }
    return guesses;
  }

  #firstSetAt(site: Site, graph: EGraph, reach: Reach): readonly Guess[] {
    for (const reading of readingsAt(this.#context, site, reach.append(site.stream.type))) {
      if (isTokenwise(this.#context, this.#words, reading)) break;
      const fitted = this.#fitted(
        reading.input,
        reading,
        () => factsAbout(graph, reading),
        (fitter) => fitter.firstSet(),
      );
      if (fitted) return [{ ...fitted.guess, family: FIRST_TOKENS }];
    }
    return [];
  }

  #fitted(
    about: Term,
    reading: Reading,
    factsOf: () => readonly Term[],
    fit: (fitter: Fitter) => Conjecture | undefined,
  ): Fitted | undefined {
    const context = this.#context;
    const keyOf = (facts: readonly Term[]): Term =>
      statementOf(conjecture([equals(about, about), ...facts], equals(about, about)));
    const known = this.#laws.get(keyOf([]));
    if (known || context.tester.evaluator.needsSearch(reading.call)) return known;
    const facts = factsOf().filter((fact) => !context.tester.evaluator.needsSearch(fact));
    if (this.#laws.has(keyOf(facts))) return undefined;
    const law = fit(new Fitter(context, this.#interpreter, reading, facts));
    const fitted = law && { reading, guess: this.#guessOf(law, reading, facts) };
    this.#laws.set(keyOf(law ? [] : facts), fitted);
    return fitted;
  }

  /** Its induction is on the written value, together with the laws of the readers that this one recurs through. */
  #guessOf(law: Conjecture, { call, subject, source }: Reading, facts: readonly Term[]): Guess {
    const context = this.#context;
    const { group, definition } = context.symbols.headEntry(call) as FunctionEntry;
    const isRecursive = isRecursiveCall(context, source);
    const shape = isRecursive
      ? context.recursion.shape(context.symbols.headEntry(source) as FunctionEntry)
      : undefined;
    const isStructural =
      source === subject ||
      (!!shape &&
        (shape.structural ||
          shape.inspected !== undefined ||
          (!shape.computesArguments && context.recursion.isRecursive(subject.type)) ||
          mutualTypes(context, subject.type).length > 1));
    const more = facts.filter((each) => !law.premises.includes(each));
    return {
      conjecture: law,
      call: isRecursive && !isStructural ? source : undefined,
      subject: isStructural ? subject : undefined,
      describes: isRecursive || source === subject ? undefined : headName(source),
      family: group[0] ?? definition.name,
      fallback: more.length > 0 ? conjecture([...more, ...law.premises], law.conclusion) : undefined,
    };
  }

  /** Whether the premises of a law let this token follow. */
  #allows({ guess, reading: { rest, stream } }: Fitted, token: Term): boolean {
    const ending = new Map([[rest, apply(stream.cons, [token, stream.nil])]]);
    return guess.conjecture.premises
      .map((each) => substitute(each, ending))
      .every((each) => each.variables.length > 0 || this.#interpreter.valueOf(each, new Map()) === true);
  }
}

interface Fitted {
  readonly reading: Reading;
  readonly guess: Guess;
}
