/** Which parts of a formula can reach a crash. The translation of some of QuickCheck's connectives depends on that. */
import { Names } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  headName,
  type Lambda,
  lambda,
  subterms,
  type Term,
} from '../../../trusted/logic/terms.ts';
import { ifSupported } from '../../../trusted/statement.ts';
import { preludeName } from '../builtins.ts';
import { type HaskellTheory, placed } from './theory.ts';

const SHOWING = ['show', 'showsPrec', 'showList'].map(preludeName);

/**
 * Whether the term can reach a crash, directly or through definitions. Undefined if a definition is unsupported.
 */
export function reachesCrash(term: Term, theory: HaskellTheory): boolean | undefined {
  const seen = new Set<string>();
  // The library shows every value without a crash, though it divides to do so.
  const reaches = (whole: Term, showing: boolean): boolean[] =>
    [...subterms(whole)].map((part) => {
      const entry = part.kind === 'constant' && theory.entry(part.name);
      if (!entry || seen.has(`${showing} ${part.name}`)) return false;
      seen.add(`${showing} ${part.name}`);
      const declaration = theory.declaration(part.name);
      if (declaration.kind !== 'function')
        return declaration.kind === 'unspecified' && declaration.crashes && !showing;
      const shows = !entry.place && (showing || SHOWING.includes(entry.entity?.name ?? ''));
      return reaches(declaration.body, shows).includes(true);
    });
  return ifSupported(() => placed(undefined, () => reaches(term, false).includes(true)));
}

/**
 * Gives a term together with all that flows into it: for each variable of an enclosing `let` or `case`, the term that
 * it is bound to, and each other variable itself.
 */
export type Origins = (term: Term) => readonly Term[];

/** Replaces each call of the constant `mark`, innermost first. */
export function resolveMarks(
  whole: Term,
  mark: string,
  theory: HaskellTheory,
  replace: (call: Term, origins: Origins) => Term,
): Term {
  const names = new Names([whole]);
  /** For a variable of a `let` or a `case`, the term that it is taken from. */
  const sources = new Map<Term, Term>();
  const origins: Origins = (term) => {
    const found = new Set([term]);
    for (const part of found) for (const each of part.variables) found.add(sources.get(each) ?? each);
    return [...found];
  };

  function visit(term: Term, source?: Term): Term {
    if (![...subterms(term)].some((part) => headName(part) === mark)) return term;
    if (term.kind === 'lambda') {
      const local = names.fresh(term.hint, term.domain);
      if (source) sources.set(local, source);
      const { body } = lambda([local], visit(apply(term, [local]), source)) as Lambda;
      return binder(term.hint, term.domain, body);
    }
    if (term.kind !== 'application') return term;
    const name = headName(term) ?? '';
    const subject = name === 'let' || name.startsWith('case ') ? term.args[0] : undefined;
    const call = apply(
      term.head,
      term.args.map((arg, i) => visit(arg, i > 0 ? subject : undefined)),
    );
    return name === mark ? replace(call, origins) : name === 'let' ? withoutIdleLet(call, names) : call;
  }

  return visit(whole);
}

/** The body of a `let` that does not use its variable, and otherwise the `let`. */
export function withoutIdleLet(call: Term, names: Names): Term {
  const [value, ...rest] = argsOf(call);
  const probe = names.fresh('probe', value.type);
  const body = apply(rest[0], [probe, ...rest.slice(1)]);
  return body.variables.includes(probe) ? call : body;
}
