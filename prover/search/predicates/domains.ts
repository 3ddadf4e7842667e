/** Partial functions, whose equations hold on their domains. */
import { domainOf, type Fact, type FunctionEntry, type Symbols } from '../../trusted/kernel/index.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
import { forall } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, type Constant, headOf, subterms, type Term } from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { after, assume, by, fix, hypothesis } from '../proofs.ts';
import { formulasOf, type Sequent } from '../sequent.ts';
import { groupOf, rulesOf } from './atoms.ts';

/** The function that a predicate is the domain of. */
export function functionOf(symbols: Symbols, predicate: Term): FunctionEntry | undefined {
  const own = symbols.headEntry(predicate);
  const entry = own?.kind === 'predicate' && own.domainOf ? symbols.entry(own.domainOf) : undefined;
  return entry?.kind === 'function' ? entry : undefined;
}

export function isDomain(symbols: Symbols, atom: Term): boolean {
  return functionOf(symbols, atom) !== undefined;
}

/** Adds the lemma that a predicate holds everywhere, if it is the domain of a function that terminates. */
export function learnTotality({ symbols, theory, lemmas }: Context, predicate: Constant): void {
  const { definition } = functionOf(symbols, predicate) ?? {};
  if (!definition || !theory.terminates(definition.name)) return;
  const at = (name: string): Constant =>
    constantOf(symbols.entry(name) ?? domainOf(definition), predicate.typeArgs);
  const names = new Names();
  const params = uncurry(predicate.type).from.map((type, i) => names.fresh(definition.params[i].name, type));
  const statement = forall(params, apply(predicate, params));
  if (lemmas.get(statement)) return;
  const cases = rulesOf(symbols, predicate).map((_, index) => {
    const fact: Fact = { kind: 'introduction', constant: predicate, index };
    const { variables, premises } = openUp(theory.rules([]).instance({ fact }, [], []));
    const given = premises.map((premise) => by(hypothesis(premise)));
    return after([...variables.map(fix), ...premises.map(assume)], by({ fact, terms: variables }, given));
  });
  const fact: Fact = { kind: 'recursion-induction', constant: at(definition.name) };
  const proved = by({ fact, terms: [...groupOf(symbols, predicate).map(at), ...params] }, cases);
  lemmas.add(statement, after(params.map(fix), proved).proof);
}

export interface PartialCall {
  readonly call: Term;
  /** The formula that the call is in its function's domain. */
  readonly domain: Term;
  /** The function makes only tail calls, so its equations hold outside the domain too. */
  readonly isTail: boolean;
}

export function partialCalls({ symbols, theory }: Context, sequent: Sequent): readonly PartialCall[] {
  const parts = new Set(formulasOf(sequent).flatMap((formula) => [...subterms(formula)]));
  return [...parts].flatMap((call) => {
    const entry = symbols.headEntry(call);
    if (entry?.kind !== 'function' || call.loose > 0 || theory.terminates(entry.name)) return [];
    if (argsOf(call).length !== entry.definition.params.length) return [];
    const predicate = constantOf(domainOf(entry.definition), (headOf(call) as Constant).typeArgs);
    return [
      { call, domain: apply(predicate, argsOf(call)), isTail: entry.definition.tailRecursive === true },
    ];
  });
}
