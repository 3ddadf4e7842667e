/** What a proof method is given for the uses of a sketch: instances of facts, and rules for the automation. */
import { splitArrows } from '../languages/inference/types.ts';
import type { Entity, Typed } from '../languages/isabelle/entities.ts';
import { definitionOf } from '../languages/isabelle/translate/constants.ts';
import { isSet } from '../languages/isabelle/translate/types.ts';
import type { Symbols } from '../trusted/kernel/index.ts';
import { implies, operands } from '../trusted/logic/formulas.ts';
import { argsOf, headName, type Term } from '../trusted/logic/terms.ts';
import { BOOL } from '../trusted/logic/types.ts';
import { hasLet, isOfMain } from './definitions.ts';
import { abbreviationFacts } from './main-constants.ts';
import type { Names } from './phrasing.ts';
import type { Setting, Tool } from './setting.ts';
import { allUses, type Lemma, type Sketch, type Use, type Values } from './sketch.ts';
import { Splitting } from './splitting.ts';
import { instantiated, mentions } from './terms.ts';
import { Unfolding } from './unfolding.ts';

function withArguments(name: string, texts: readonly string[]): string {
  const attribute = `of ${texts.join(' ')}`;
  if (texts.length === 0) return name;
  return name.endsWith(']') ? `${name.slice(0, -1)}, ${attribute}]` : `${name}[${attribute}]`;
}

/** The tools for one lemma's proof. */
export class Tools {
  /** What every method of the proof is given. */
  readonly common: {
    readonly simp: readonly string[];
    readonly split: readonly string[];
    readonly del: readonly string[];
  };
  readonly splitting: Splitting;
  readonly #setting: Setting;
  readonly #symbols: Symbols;
  readonly #unfolding: Unfolding;
  readonly #hasExistence: boolean;
  /** Its conclusion is one that multiplying out may settle. */
  readonly #isPolynomial: boolean;
  /** Some rule is used at a term that neither its conclusion nor an assumption shows, as modus ponens is. */
  readonly #guessesTerms: boolean;
  readonly #known = new Map<Use, readonly Tool[]>();

  /** `source` is the statement as the user wrote it, if it is the user's. */
  constructor(setting: Setting, symbols: Symbols, lemma: Lemma, source: Typed | undefined, sketch: Sketch) {
    const { definitions } = setting;
    this.#setting = setting;
    this.#symbols = symbols;
    const calls = allUses(sketch).flatMap((use) => (use.kind === 'unfolding' ? [use.call] : []));
    const unfolded = [...new Set(calls.flatMap((call) => definitions.entityOf(call) ?? []))];
    const formula = implies(lemma.premises, lemma.conclusion);
    const written = [source ?? [], unfolded.filter((each) => !isOfMain(each)).flatMap(definitionOf)].flat();
    this.#unfolding = new Unfolding(setting, symbols, unfolded);
    this.splitting = new Splitting(definitions, unfolded, written, source ? undefined : formula);
    this.#isPolynomial = !mentions(lemma.conclusion, (name) =>
      /^(?:less|atMost|exists|subtract)$/.test(name),
    );
    this.#hasExistence = mentions(lemma.conclusion, (name) => name === 'exists');
    this.#guessesTerms = allUses(sketch).some((use) => {
      const entry = use.kind === 'rule' ? symbols.headEntry(use.constant) : undefined;
      if (use.kind !== 'rule' || entry?.kind !== 'predicate' || entry.domainOf) return false;
      const { variables, conclusion } = entry.rules[use.index];
      return variables.some(
        (each, i) => !conclusion.variables.includes(each) && use.terms[i]?.kind === 'application',
      );
    });
    const looping = definitions.reachedFrom([formula, ...calls]).filter((each) => definitions.loops(each));
    this.common = {
      simp: [...(hasLet(written) ? ['Let_def'] : []), ...abbreviationFacts(written)],
      split: this.splitting.rulesFor(
        sketch,
        lemma.premises.length > 0 || mentions(formula, (name) => name === 'implies'),
      ),
      del: looping.map(({ label }) => `${label}.simps`).filter((name) => setting.isSimp(name) !== false),
    };
  }

  /** None for an induction hypothesis, which is the case's to name. */
  of(use: Use): readonly Tool[] {
    const tools = this.#known.get(use) ?? this.#of(use);
    this.#known.set(use, tools);
    return tools;
  }

  /** The text of a fact at some terms. Undefined if one of them cannot be written. */
  instance({ name, terms, sets }: Tool & { readonly kind: 'instance' }, names: Names): string | undefined {
    const texts = terms.map((term, i) => term && this.#setting.phrasing.argument(term, names, sets?.[i]));
    return texts.includes(undefined) ? undefined : withArguments(name, texts as string[]);
  }

  /** The same with `_` for the terms that cannot be written. */
  partialInstance({ name, terms, sets }: Tool & { readonly kind: 'instance' }, names: Names): string {
    const texts = terms.map(
      (term, i) => (term && this.#setting.phrasing.argument(term, names, sets?.[i])) ?? '_',
    );
    return withArguments(name, texts.slice(0, texts.findLastIndex((text) => text !== '_') + 1));
  }

  #of(use: Use): readonly Tool[] {
    switch (use.kind) {
      case 'lemma':
        return this.#lemma(use.lemma, use.values);
      case 'rule':
        return this.#rule(use);
      case 'inversion':
        return [this.#inversion(use.atom)];
      case 'unfolding':
        return this.#unfolding.toolsFor(use.call);
      case 'witness': {
        const isSought = this.#hasExistence || use.term.kind === 'lambda';
        return [{ kind: 'trait', trait: 'quantifiers' }, ...(isSought ? [use] : [])];
      }
      case 'trait':
        if (use.trait === 'nonlinear' && this.#isPolynomial) return [];
        if (use.trait === 'nonlinear')
          return [{ kind: 'doubt', why: 'it takes non-linear arithmetic, for which Isabelle has no method' }];
        return [use.trait === 'choice' ? { kind: 'doubt', why: 'it takes the axiom of choice' } : use];
      case 'hypothesis':
        return [];
    }
  }

  #lemma(lemma: Lemma, given: Values): readonly Tool[] {
    const { orientation, phrasing, cite } = this.#setting;
    const { fact, values } = cite(lemma);
    const { name, isSimp, origin, form } = fact;
    const need: readonly Tool[] = origin === 'new' ? [{ kind: 'need', name: name as string }] : [];
    const direction = fact.hidden?.length ? undefined : orientation.directionOf(fact);
    const isMet =
      direction &&
      !orientation.redexesOf(fact.conclusion, direction).some((each) => this.#unfolding.rewrites(each));
    const isBound = /^(?:less|atMost)$/.test(headName(fact.conclusion) ?? '');
    if (name === undefined || (isSimp && (origin === 'main' ? !isBound : isMet))) return [];
    const isReversible = form !== 'several' && !isSimp;
    if (isMet && direction === 'forwards') return [...need, { kind: 'simp', name }];
    if (isMet && isReversible)
      return [
        ...need,
        { kind: 'simp', name: `${name}[${form === 'object' ? 'rule_format, ' : ''}symmetric]` },
      ];
    const variables = phrasing
      .variablesIn(implies(fact.premises, fact.conclusion), fact.sets)
      .filter((each) => !fact.hidden?.includes(each));
    const terms = variables.map((each) => {
      const value = form === 'several' || fact.isLocal ? undefined : values.get(each);
      return value && instantiated(value, given);
    });
    const sets = variables.map((each) => fact.sets?.has(each) ?? false);
    const isAtom =
      this.#setting.definitions.entityOf(fact.conclusion) !== undefined &&
      !fact.hidden?.length &&
      form !== 'several';
    const otherwise =
      operands('=', fact.conclusion) && fact.premises.length === 0 ? 'metis' : isAtom ? 'intro' : 'fact';
    return [
      ...need,
      { kind: 'instance', name: form === 'object' ? `${name}[rule_format]` : name, terms, sets, otherwise },
    ];
  }

  #rule({ constant, index, terms }: Use & { readonly kind: 'rule' }): readonly Tool[] {
    const { definitions, orientation, phrasing } = this.#setting;
    const entity = definitions.entityOf(constant);
    const entry = this.#symbols.headEntry(constant);
    if (entity?.meaning.kind === 'function' && definitions.hasOption(entity, 'domintros'))
      return [{ kind: 'intro', name: `${definitions.stemOf(entity)}.domintros` }];
    if (entity?.meaning.kind !== 'predicate' || entry?.kind !== 'predicate')
      return [
        {
          kind: 'doubt',
          why: `it needs the rules of ${entity?.label ?? 'a function'}_dom, for which the function lacks the option domintros`,
        },
      ];
    const { variables, premises, conclusion } = entry.rules[index];
    const owner = definitions.entityOf(conclusion) as Entity;
    const own = entry.rules
      .slice(0, index)
      .filter((each) => headName(each.conclusion) === headName(conclusion));
    const { fact: name } = definitions
      .rulesOf(entity)
      .find(({ rule }) => rule === definitionOf(owner)[own.length]) as { fact: string };
    if (!this.#guessesTerms && argsOf(conclusion).every((arg) => orientation.isPattern(arg)))
      return [{ kind: 'intro', name }];
    const at = phrasing
      .variablesIn(implies(premises, conclusion))
      .map((each) => terms.at(variables.indexOf(each)));
    const sets = at.map(
      (each) => each?.kind === 'lambda' && each.body.type === BOOL && this.#takesSets(entity),
    );
    if (entity.label.includes('.'))
      return [{ kind: 'doubt', why: 'it needs the rules of a locale’s predicate' }];
    return [{ kind: 'instance', name, terms: at, sets, otherwise: 'intro' }];
  }

  #takesSets({ type }: Entity): boolean {
    return splitArrows(type).from.some(isSet);
  }

  #inversion(atom: Term): Tool {
    const entity = this.#setting.definitions.entityOf(atom);
    if (entity?.meaning.kind === 'predicate')
      return { kind: 'elim', name: `${this.#setting.definitions.factStemOf(entity)}.cases` };
    return { kind: 'doubt', why: 'it takes a function’s domain apart' };
  }
}
