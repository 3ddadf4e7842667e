/** What a proof method is given for the uses of a sketch: instances of facts, and rules for the automation. */
import { splitArrows } from '../languages/inference/types.ts';
import type { Entity, Recursion, Typed } from '../languages/isabelle/entities.ts';
import { isBuiltIn } from '../languages/isabelle/library/built-in.ts';
import { definitionOf } from '../languages/isabelle/translate/constants.ts';
import { isSet, NAT, PRODUCT } from '../languages/isabelle/translate/types.ts';
import type { Symbols } from '../trusted/kernel/index.ts';
import { implies, operands } from '../trusted/logic/formulas.ts';
import { argsOf, headName, headOf, subterms, type Term } from '../trusted/logic/terms.ts';
import { BOOL } from '../trusted/logic/types.ts';
import { analysedIn, type Definitions, hasLet, isConstructed, isOfMain } from './definitions.ts';
import type { Fact } from './facts.ts';
import { abbreviationFacts, unfoldingFacts } from './main-constants.ts';
import type { Orientation } from './orientation.ts';
import type { Names, Phrasing } from './phrasing.ts';
import {
  allSplits,
  allUses,
  type Lemma,
  type Sketch,
  type Split,
  type Trait,
  type Use,
  type Values,
} from './sketch.ts';
import { instantiated, mentions, ZERO } from './terms.ts';

/** The theory at the place of a proof. */
export interface Setting {
  readonly definitions: Definitions;
  readonly orientation: Orientation;
  readonly phrasing: Phrasing;
  /** The fact that gives a lemma, with the lemma's terms for its variables. May throw a `Refusal`. */
  cite(lemma: Lemma): { readonly fact: Fact; readonly values: Values };
  /** Whether a fact is among the simplifier's rules, if the theory has said so. */
  isSimp(name: string): boolean | undefined;
}

/** A fact as a proof uses it. */
export type Tool =
  | { readonly kind: 'simp' | 'intro' | 'elim'; readonly name: string }
  /** The fact is to be given at these terms, of which some may be unknown. `otherwise` is its use without them. */
  | {
      readonly kind: 'instance';
      readonly name: string;
      readonly terms: readonly (Term | undefined)[];
      readonly sets?: readonly boolean[];
      readonly otherwise: 'intro' | 'metis' | 'fact';
    }
  | { readonly kind: 'trait'; readonly trait: Trait | 'quantifiers' }
  | { readonly kind: 'witness'; readonly term: Term }
  | { readonly kind: 'need'; readonly name: string }
  | { readonly kind: 'doubt'; readonly why: string };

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
  readonly #setting: Setting;
  readonly #symbols: Symbols;
  readonly #unfolded: readonly Entity[];
  readonly #analysed: readonly string[];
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
    this.#unfolded = [...new Set(calls.flatMap((call) => definitions.entityOf(call) ?? []))];
    const formula = implies(lemma.premises, lemma.conclusion);
    const written = [
      source ?? [],
      this.#unfolded.filter((each) => !isOfMain(each)).flatMap(definitionOf),
    ].flat();
    const stated = source
      ? []
      : [...subterms(formula)].flatMap((part) => /^case (.+\..+)/.exec(headName(part) ?? '')?.[1] ?? []);
    const hidden = this.#unfolded.some(({ label }) => /^(?:map_add|map_comp)$/.test(label))
      ? ['Main.option']
      : [];
    this.#analysed = [...new Set([...analysedIn(written), ...stated, ...hidden])];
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
    const splits = allSplits(sketch);
    const isSplit = (name: string): boolean =>
      name === PRODUCT ||
      splits.some(({ term }) => term.type.name === (name === NAT.name ? BOOL.name : name));
    const labelOf = (name: string): string =>
      definitions.constants.types.get(name)?.label ?? name.toLowerCase();
    const hasPremises =
      lemma.premises.length > 0 || [...subterms(formula)].some((part) => headName(part) === 'implies');
    const splitsIfs = hasPremises && splits.some(({ term, isAnalysed }) => term.type === BOOL && isAnalysed);
    const looping = definitions.reachedFrom([formula, ...calls]).filter((each) => definitions.loops(each));
    this.common = {
      simp: [...(hasLet(written) ? ['Let_def'] : []), ...abbreviationFacts(written)],
      split: [
        ...this.#analysed.filter(isSplit).map((name) => `${labelOf(name)}.splits`),
        ...(splitsIfs ? ['if_splits'] : []),
      ],
      del: looping.map(({ label }) => `${label}.simps`).filter((name) => setting.isSimp(name) !== false),
    };
  }

  /** The term to give to `cases`, unless the automation makes the split by itself. */
  subjectOf(split: Split): Term | undefined {
    const { term, isAnalysed, waiting } = split;
    const { definitions } = this.#setting;
    if (this.#isWorkedOut(split)) return undefined;
    const [number, zero] = operands('=', term) ?? [];
    if (zero === ZERO && this.#unfolded.some((each) => definitions.countsDown(each)))
      return headName(number) === 'add' ? undefined : number;
    const isMatched = waiting.some(([constant, position]) => {
      const entity = definitions.entityOf(constant);
      return (
        entity !== undefined &&
        definitions.matchesOn(entity, position) &&
        !/^Main\.(?:fst|snd)$/.test(entity.name)
      );
    });
    if (isMatched) return term;
    if (term.type === BOOL)
      return isAnalysed ||
        split.isConcluded ||
        /^(?:and|or|implies|forall|exists)$/.test(headName(term) ?? '')
        ? undefined
        : term;
    const isAutomatic =
      isAnalysed && term.kind === 'variable' && term.type.name !== PRODUCT && waiting.length === 0;
    return this.#analysed.includes(term.type.name) || isAutomatic ? undefined : term;
  }

  /** Whether the value of a call shows without a split on it: its own arguments are split, or `Main` has rules for it. */
  #isWorkedOut({ term, waiting, branches }: Split): boolean {
    const isMain = (each: Term): boolean =>
      isOfMain(this.#setting.definitions.entityOf(each) ?? { name: '' });
    if (term.type === BOOL || term.kind === 'variable') return false;
    const inner = branches.flatMap(({ sketch }) => allSplits(sketch));
    return (
      inner.some(
        (each) => argsOf(term).includes(each.term) && each.waiting.some(([head]) => head === headOf(term)),
      ) ||
      (headName(term) === 'Main.append' && waiting.length > 0 && waiting.every(([head]) => isMain(head)))
    );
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
        return [...this.#unfolding(use.call), ...this.#numerals(use.call)];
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
      direction && !orientation.redexesOf(fact.conclusion, direction).some((each) => this.#unfolds(each));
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

  /** Whether the simplifier rewrites a part of a term by a definition, before it looks at the whole. */
  #unfolds(redex: Term): boolean {
    const { definitions, orientation } = this.#setting;
    return [...subterms(redex)].some((part) => {
      const entity = part.kind === 'application' ? definitions.entityOf(part) : undefined;
      if (!entity || isOfMain(entity) || entity.meaning.kind !== 'function' || definitions.loops(entity))
        return false;
      if (definitions.keywordOf(entity) === 'definition')
        return this.#unfolded.includes(entity) || this.#setting.isSimp(`${entity.label}_def`) === true;
      const args = argsOf(part);
      return (
        !definitions.isPartial(entity) &&
        entity.meaning.equations[0].patterns.length <= args.length &&
        entity.meaning.equations[0].patterns.every(
          (_, i) =>
            !definitions.matchesOn(entity, i) ||
            (args[i].kind !== 'variable' && orientation.isPattern(args[i])),
        )
      );
    });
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

  /** A numeral is no `Suc` to the simplifier. `Main` has its own rules for that, but for powers. */
  #numerals(call: Term): readonly Tool[] {
    const { definitions } = this.#setting;
    const entity = definitions.entityOf(call);
    const numerals = argsOf(call).filter(
      (arg) => arg.kind === 'literal' && arg.type === NAT && arg.value > 1n,
    );
    const isCovered =
      entity &&
      isOfMain(entity) &&
      (call.variables.length === 0 || !/^(?:power|replicate|Zeno\..*)$/.test(entity.label));
    return entity && !isCovered && numerals.length > 0 && definitions.countsDown(entity)
      ? [{ kind: 'simp', name: 'numeral_eq_Suc' }]
      : [];
  }

  #unfolding(call: Term): readonly Tool[] {
    const { definitions, isSimp } = this.#setting;
    const entity = definitions.entityOf(call);
    const unknown = (): readonly Tool[] => [
      {
        kind: 'doubt',
        why: `it unfolds ${entity?.label ?? 'a function'}, which Isabelle defines in another way`,
      },
    ];
    if (headName(call)?.endsWith('#missing')) return [];
    if (!entity) return unknown();
    if (isOfMain(entity)) {
      const facts = unfoldingFacts(entity.label);
      const isChoice = /^m(?:in|ax)$/.test(entity.label) && !this.#symbols.sort(call.type);
      return isChoice
        ? [{ kind: 'simp', name: `${entity.label}_def` }]
        : (facts?.map((name) => ({ kind: 'simp', name })) ?? unknown());
    }
    const { equations } = entity.meaning as Recursion;
    const keyword = definitions.keywordOf(entity) ?? '';
    const stem = definitions.factStemOf(entity);
    if (keyword === 'datatype' || keyword === 'record') return [];
    if (isBuiltIn(entity.span)) return keyword === 'fun' ? [] : unknown();
    if (!equations.every(({ patterns }) => patterns.every(isConstructed)))
      return [{ kind: 'doubt', why: `the simplifier does not match the patterns of ${entity.label}` }];
    if (keyword === 'definition') {
      const name = definitions.labelAt(entity, equations[0].span) ?? `${stem}_def`;
      return isSimp(name) ? [] : [{ kind: 'simp', name }];
    }
    if (!['fun', 'function', 'primrec'].includes(keyword)) return unknown();
    if (definitions.isPartial(entity)) return [{ kind: 'simp', name: `${stem}.psimps` }];
    const name = `${stem}.simps`;
    if (!definitions.loops(entity)) return isSimp(name) === false ? [{ kind: 'simp', name }] : [];
    const isSingle =
      equations.length === 1 &&
      stem === entity.label &&
      equations[0].patterns.every(({ kind }) => kind === 'variable');
    if (!isSingle)
      return [{ kind: 'doubt', why: `the equations of ${entity.label} make the simplifier loop` }];
    return [
      {
        kind: 'instance',
        name,
        terms: argsOf(call).slice(0, equations[0].patterns.length),
        otherwise: 'metis',
      },
    ];
  }
}
