/** Checks a development with the kernel alone: no front end and no search has a say. */
import { declaredBy, play } from '../define/transcript.ts';
import { type Theorem, Theory } from '../kernel/index.ts';
import { insist, Rejection } from '../logic/types.ts';
import type { CertificateCheck } from '../report.ts';
import { type Development, type Part, readDevelopment } from './development.ts';
import { Unexportable } from './isabelle/document.ts';
import { formulaTexts } from './isabelle/index.ts';

export function checkCertificate(text: string): CertificateCheck {
  let development: Development;
  try {
    development = readDevelopment(text);
  } catch (error) {
    if (error instanceof Rejection) return { status: 'unreadable', reason: error.message };
    throw error;
  }
  const { property, statement, assumptions, claim, safety } = development;
  const parts = safety ? [claim, safety] : [claim];
  const moves = parts.flatMap((part) => part.moves);
  let proved: readonly (readonly Theorem[])[];
  try {
    insist(claim.goals.length === 1, 'it claims no theorem');
    proved = parts.map(replay);
  } catch (error) {
    // A forged derivation can have any shape, and whatever the kernel throws at it is a refusal.
    return {
      status: 'rejected',
      reason: error instanceof Rejection ? error.message : 'a derivation is malformed',
    };
  }
  const texts = parts.map((part, i) => describe(part, proved[i]));
  return {
    status: 'accepted',
    says: { property: property ?? '', statement, assumptions },
    theorems: texts.flatMap(({ theorems }) => theorems),
    premises: [...new Set(texts.flatMap(({ premises }) => premises))],
    definitions: moves.filter((move) => declaredBy(move).length > 0).length,
    derivations: moves.filter(({ kind }) => kind === 'prove').length,
  };
}

function replay({ moves, goals }: Part): readonly Theorem[] {
  const theory = new Theory();
  const made: (Theorem | undefined)[] = [];
  for (const move of moves) made.push(play(theory, move, made));
  return goals.map((index) => {
    insist(made[index], 'what it claims is no theorem');
    return made[index];
  });
}

function describe(
  part: Part,
  proved: readonly Theorem[],
): { theorems: readonly string[]; premises: readonly string[] } {
  const assumed = proved.flatMap(({ assumptions }) => assumptions.map(({ formula }) => formula));
  const formulas = [...proved.map(({ statement }) => statement), ...assumed];
  let texts: readonly string[];
  try {
    texts = formulaTexts(part, formulas);
  } catch (error) {
    if (!(error instanceof Unexportable)) throw error;
    texts = formulas.map(() => `a formula that cannot be shown: ${error.message}`);
  }
  return { theorems: texts.slice(0, proved.length), premises: texts.slice(proved.length) };
}
