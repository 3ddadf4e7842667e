/** The instances of rules by which a closed atom seems to follow. */
import { rulesOf } from '../../evaluate/predicates/solver.ts';
import type { Derivation, Step, Symbols } from '../../trusted/kernel/index.ts';
import { and, equals } from '../../trusted/logic/formulas.ts';
import { substitute } from '../../trusted/logic/substitution.ts';
import { argsOf, type Constant, headOf, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { applying, claim } from './derivations.ts';
import type { Oracle } from './oracle.ts';

const MOST_INSTANCES = 8;

export interface Introduction {
  /** The equations between the arguments of the atom and those of the rule's conclusion, and then the premises. */
  readonly goals: readonly Term[];
  derive(proofs: readonly Derivation[]): Derivation;
}

export function* introductions(symbols: Symbols, oracle: Oracle, atom: Term): Generator<Introduction> {
  const constant = headOf(atom) as Constant;
  const args = argsOf(atom);
  for (const [index, { variables, premises, conclusion }] of rulesOf(symbols, constant).entries()) {
    const known = new Map<Variable, Term>();
    const patterns = argsOf(conclusion);
    if (headOf(conclusion) !== constant || !patterns.every((p, i) => matches(symbols, p, args[i], known)))
      continue;
    const equations = patterns.map((pattern, i) => equals(args[i], pattern));
    const open = [...args.keys()].filter((i) => substitute(patterns[i], known) !== args[i]);
    const goals = [...open.map((i) => equations[i]), ...premises].map((goal) => substitute(goal, known));
    const unknowns = variables.filter((v) => !known.has(v));
    for (const row of oracle.solutions(and(goals), unknowns, MOST_INSTANCES).rows) {
      const values = new Map([...known, ...unknowns.map((v, i) => [v, row[i]] as const)]);
      const closed = goals.map((goal) => substitute(goal, values));
      const terms = variables.map((v) => values.get(v) as Term);
      const derive = (proofs: readonly Derivation[]): Derivation => ({
        rule: 'rewrite',
        steps: open.map((position, i): Step => {
          const instance = claim(closed[i], proofs[i]);
          return { kind: 'argument', index: position, steps: [{ kind: 'equation', instance }] };
        }),
        next: applying({
          fact: { kind: 'introduction', constant, index },
          terms,
          proofs: proofs.slice(open.length),
        }),
      });
      yield { goals: closed, derive };
    }
  }
}

/** Binds the variables that stand under constructors alone. False if two constructors differ. */
function matches(symbols: Symbols, pattern: Term, term: Term, known: Map<Variable, Term>): boolean {
  if (pattern.kind === 'variable' && !known.has(pattern)) known.set(pattern, term);
  if (![pattern, term].every((side) => symbols.headEntry(side)?.kind === 'constructor')) return true;
  return (
    headOf(pattern) === headOf(term) &&
    argsOf(pattern).every((field, i) => matches(symbols, field, argsOf(term)[i], known))
  );
}
