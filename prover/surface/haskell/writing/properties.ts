/** A lemma as a property, in each property language that the module imports and as a Boolean function. */
import { unpacked } from '../../../languages/haskell/builtins.ts';
import type { Entity } from '../../../languages/haskell/core.ts';
import type { Module } from '../../../languages/haskell/modules/module.ts';
import { isReserved } from '../../../languages/haskell/syntax/lexer.ts';
import { placed, type HaskellTheory } from '../../../languages/haskell/translate/theory.ts';
import { variableName } from '../../../languages/inference/types.ts';
import { FALSE, implies, not, operands, or } from '../../../trusted/logic/formulas.ts';
import { lambda, subterms, type Term, transformer, variable } from '../../../trusted/logic/terms.ts';
import { BOOL, type Type, typeVariable } from '../../../trusted/logic/types.ts';
import { orUnsupported, Unsupported } from '../../../trusted/statement.ts';
import {
  freeName,
  plainName,
  variableNamer,
  withTypeVariables,
  withVariableNames,
} from '../../writing/names.ts';
import type { Lemma } from '../../writing/writer.ts';
import { showTerm } from '../notation/terms.ts';
import { ATOM } from '../notation/text.ts';
import { contextOf, monotypeOf } from './entities.ts';
import { Speller } from './spelling.ts';

export interface Wording {
  readonly imports: readonly string[];
  readonly declarations: readonly string[];
}

/** What a property language needs in order to write a lemma. */
interface Pen {
  /** In parentheses unless it binds at least so tightly. */
  term(term: Term, precedence: number): string;
  /** A name of the property language. */
  word(label: string): string;
  standard(label: string): string;
}

interface Language {
  /** The module imports the language if it imports this type. */
  readonly mark?: string;
  /** The type of a property, if it is the same for all. */
  readonly result?: string;
  /** Whether its own sign for an equation needs no `Eq`. */
  readonly hasEquations: boolean;
  suits?(lemma: Lemma): boolean;
  body(lemma: Lemma, pen: Pen): string;
}

const ZENO: Language = {
  mark: 'Prop',
  result: 'Prop',
  hasEquations: true,
  body({ premises, conclusion }, { term, word, standard }) {
    const claim = (verb: string, formula: Term): string => {
      const sides = operands('=', formula)?.map((side) => term(side, side.type === BOOL ? ATOM : 2));
      return sides
        ? `${word(verb)} (${sides.join(` ${word(':=:')} `)})`
        : `${word(`${verb}Bool`)} ${term(formula, ATOM)}`;
    };
    const givens = premises.map((premise) => `${claim('given', premise)} ${standard('$')} `);
    return givens.join('') + claim('prove', conclusion);
  },
};

const TIP: Language = {
  mark: 'Equality',
  hasEquations: true,
  body({ premises, conclusion }, { term, word }) {
    const claim = (formula: Term): string =>
      operands('=', formula)
        ?.map((side) => term(side, 5))
        .join(` ${word('===')} `) ?? `${word('bool')} ${term(formula, ATOM)}`;
    return premises.map((premise) => `${claim(premise)} ${word('==>')} `).join('') + claim(conclusion);
  },
};

const QUICKCHECK: Language = {
  mark: 'Property',
  result: 'Property',
  hasEquations: false,
  suits: ({ premises }) => premises.length > 0,
  body: ({ premises, conclusion }, { term, word }) =>
    [...premises, conclusion].map((each) => term(each, 1)).join(` ${word('==>')} `),
};

const BOOLEAN: Language = {
  result: 'Bool',
  hasEquations: false,
  body({ premises, conclusion }, { term }) {
    const denied = (formula: Term): Term => {
      const sides = operands('=', formula);
      return sides?.[1] === FALSE ? sides[0] : (operands('not', formula)?.[0] ?? not(formula));
    };
    return term(or([...premises.map(denied), conclusion]), 0);
  },
};

/**
 * The ways to write a lemma as a property of the module with this `source`, the plainest first. Throws `Unsupported` if
 * there is none.
 */
export function wordingsOf(
  given: Lemma,
  wish: string | undefined,
  theory: HaskellTheory,
  modules: readonly Module[],
  source: string,
): readonly Wording[] {
  const { scope, tree } = theory.root;
  const parts = [...subterms(implies(given.premises, given.conclusion))];
  if (parts.some((part) => part.kind === 'constant' && ['forall', 'exists'].includes(part.name)))
    throw new Unsupported('this lemma has a quantifier inside it, which a Boolean expression cannot have');
  const macros = Array.from(source.matchAll(/^#\s*define\s+(\w+)/gm), ([, macro]) => macro);
  const isFree = (text: string): boolean =>
    !isReserved(text) && !macros.includes(text) && scope.values.candidates({ text }).length === 0;
  const name = freeName(
    `prop_${plainName(wish).replace(/^prop(?:_|$)/, '') || 'lemma1'}`,
    (text) => isFree(text) && tree.tokens.every((token) => token.text !== text),
  );
  const namer = variableNamer(variableStem, isFree);
  const lemma = withTypeVariables(withVariableNames(withoutImplications(given), namer), (_, i) =>
    typeVariable(variableName(i)),
  );
  const { variables, premises, conclusion } = lemma;

  function wording(language: Language, isAnnotated: boolean, isSigned: boolean): Wording {
    const speller = new Speller(theory.root, modules);
    const typeOf = (type: Type, at: 0 | 1 = 0): string => speller.type(monotypeOf(type, theory), at);
    const imported = (space: 'values' | 'types', label: string): Entity => {
      const entity = speller.imported(space, label);
      if (!entity) throw new Unsupported(`the module imports no ${label}`);
      return entity;
    };
    const manner = { speller, namer, annotation: isAnnotated ? typeOf : undefined };
    const body = language.body(lemma, {
      term: (term, precedence) => showTerm(term, theory, { precedence, source: manner }).text,
      word: (label) => speller.value(imported('values', label)).text,
      standard: (label) => speller.standard(label).text,
    });
    const equation = `${[name, ...variables.map((each) => each.name)].join(' ')} = ${body}`;
    if (!isSigned || !language.result) return { imports: speller.imports, declarations: [equation] };

    const terms = [...premises, conclusion].flatMap(
      (each) => (language.hasEquations && operands('=', each)) || [each],
    );
    const constraints = contextOf(terms, theory).map((each) =>
      [speller.typeName(each.class), ...unpacked(each.type).map((arg) => speller.type(arg, 2))].join(' '),
    );
    const context = constraints.length > 1 ? [`(${constraints.join(', ')})`] : constraints;
    const result = language.mark ? speller.typeName(imported('types', language.result)) : typeOf(BOOL);
    const type = [...variables.map((each) => typeOf(each.type, 1)), result].join(' -> ');
    const signature = `${name} :: ${[...context, type].join(' => ')}`;
    return { imports: speller.imports, declarations: [signature, equation] };
  }

  const finder = new Speller(theory.root, modules);
  const attempts = [ZENO, TIP, QUICKCHECK, BOOLEAN]
    .filter(({ mark, suits }) => (!mark || finder.imported('types', mark)) && (suits?.(lemma) ?? true))
    .flatMap((language) =>
      [true, false].flatMap((isSigned) =>
        [false, true].map((isAnnotated) =>
          orUnsupported(() => placed(undefined, () => wording(language, isAnnotated, isSigned))),
        ),
      ),
    );
  const wordings = attempts.filter((each): each is Wording => !(each instanceof Unsupported));
  if (wordings.length === 0) throw attempts[attempts.length - 1];
  return [...new Map(wordings.map((each) => [each.declarations.join(), each])).values()];
}

function variableStem(name: string): string {
  const lower = name.replace(/^./u, (first) => first.toLowerCase());
  return /^\p{Ll}[\p{L}\d_']*$/u.test(lower) ? lower : 'x';
}

/** Writes each inner implication as `not p || q`, as a Boolean expression has no operator for it. */
function withoutImplications({ variables, premises, conclusion }: Lemma): Lemma {
  const [p, q] = [variable('p', BOOL), variable('q', BOOL)];
  const replaced = transformer(
    () => false,
    (leaf) => (leaf.kind === 'constant' && leaf.name === 'implies' ? lambda([p, q], or([not(p), q])) : leaf),
  );
  return { variables, premises: premises.map(replaced), conclusion: replaced(conclusion) };
}
