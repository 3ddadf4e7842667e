/** Turns the source of the laws of maps and sets into the text that is stored. */
import { readHaskell } from '../prover/front-ends/haskell.ts';
import { storedContainerLaws, supportOf, writeContainerLaws } from '../prover/library/container-laws.ts';
import { constantsOf } from '../prover/library/relevance.ts';
import type { Program } from '../prover/program.ts';
import { provedInTurn } from '../prover/search/in-turn.ts';
import { ModuleTheory } from '../prover/search/module-theory.ts';
import type { Proven } from '../prover/search/proven.ts';
import { openUp, statementOf } from '../prover/trusted/logic/conjecture.ts';
import type { Term } from '../prover/trusted/logic/terms.ts';
import { closure } from '../prover/trusted/statement.ts';

const ALLOWANCE = { steps: 100_000, outOfTime: () => false };

/** The orders of the commonest keys are proved here, and not in each run. */
const COMMON_KEYS = `import Data.Set (Set, valid)
prop_keys a b c d = valid (a :: Set Int) && valid (b :: Set Integer) && valid (c :: Set Char) && valid (d :: Set String)`;

function load(text: string): Program {
  const program = readHaskell('Laws.hs', {
    read: (path) => (path === 'Laws.hs' ? text : undefined),
    includeDirs: [],
  });
  for (const { line, message } of program.diagnostics) throw new Error(`line ${line}: ${message}`);
  return program;
}

/** Each source may use the laws of those before it that speak of the models alone. A stored proof that still holds is kept. */
export function proveContainerLaws(sources: readonly string[]): {
  text: string;
  unproved: readonly string[];
} {
  const laws: Term[] = [];
  const unproved: string[] = [];
  const proofs = new Map<Term, Proven>();
  const prove = (program: Program, claims: readonly Term[]): void => {
    const stored = supportOf(claims, [...proofs.values(), ...storedContainerLaws().proofs]);
    for (const each of provedInTurn(new ModuleTheory(program), claims, stored, ALLOWANCE))
      if (!proofs.has(each.statement))
        proofs.set(each.statement, { statement: each.statement, proof: each.proof });
    unproved.push(
      ...claims.filter((claim) => !proofs.has(claim)).map((claim) => program.notation.term(claim).text),
    );
  };
  for (const program of sources.map(load)) {
    const claims = program.properties.map((each) => statementOf(openUp(closure(each.translate()))));
    const usable = laws.filter((law) => constantsOf(law).every((name) => name.includes('Zeno.Containers.')));
    prove(program, [...usable, ...claims]);
    laws.push(...claims.filter((claim) => proofs.has(claim)));
  }
  const keys = load(COMMON_KEYS);
  for (const { lemmas, lawful } of keys.containerClaims?.(keys.properties[0]).orders ?? [])
    prove(keys, [...lemmas, lawful]);
  return { text: writeContainerLaws({ proofs: [...proofs.values()], laws }), unproved };
}
