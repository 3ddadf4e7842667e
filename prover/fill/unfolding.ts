/** What Isabelle has to be given to unfold a call as the prover did. */
import { ownerOf } from '../languages/isabelle/commands/generated.ts';
import type { Entity, Recursion } from '../languages/isabelle/entities.ts';
import { isBuiltIn } from '../languages/isabelle/library/built-in.ts';
import { NAT } from '../languages/isabelle/translate/types.ts';
import type { Symbols } from '../trusted/kernel/index.ts';
import { argsOf, headName, subterms, type Term } from '../trusted/logic/terms.ts';
import { isConstructed, isOfMain } from './definitions.ts';
import { unfoldingFacts } from './main-constants.ts';
import type { Setting, Tool } from './setting.ts';

export class Unfolding {
  readonly #setting: Setting;
  readonly #symbols: Symbols;
  /** All the functions that the proof unfolds. */
  readonly #unfolded: readonly Entity[];

  constructor(setting: Setting, symbols: Symbols, unfolded: readonly Entity[]) {
    this.#setting = setting;
    this.#symbols = symbols;
    this.#unfolded = unfolded;
  }

  toolsFor(call: Term): readonly Tool[] {
    return [...this.#equations(call), ...this.#numerals(call)];
  }

  /** Whether the simplifier rewrites a part of a term by a definition, before it looks at the whole. */
  rewrites(redex: Term): boolean {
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

  #equations(call: Term): readonly Tool[] {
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
    // The equations of what comes with a datatype or a record are simplification rules, but for a record's derived operations.
    const owner = ownerOf(entity);
    if (owner && !owner.invariant) {
      const isDerived =
        /^(?:make|fields|extend|truncate)$/.test(entity.label) && owner.label.endsWith('_ext');
      return isDerived ? [{ kind: 'simp', name: owner.label.replace(/_ext$/, '.defs') }] : [];
    }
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
    if (keyword === 'datatype') return [];
    if (isBuiltIn(entity.span)) return keyword === 'fun' ? [] : unknown();
    if (!equations.every(({ patterns }) => patterns.every(isConstructed)))
      return [{ kind: 'doubt', why: `the simplifier does not match the patterns of ${entity.label}` }];
    if (keyword === 'definition') {
      const name = definitions.labelAt(entity, equations[0].span) ?? `${stem}_def`;
      return isSimp(name) ? [] : [{ kind: 'simp', name }];
    }
    if (!['fun', 'function', 'primrec', 'time_fun'].includes(keyword)) return unknown();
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
