/** Checks a development with the trusted base alone: no front end and no search has a say. */
import type { AssumptionKind, CertificateCheck } from '../report.ts';
import { type Symbols, type Theorem, Theory } from '../trusted/kernel/index.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { insist, Rejection } from '../trusted/logic/types.ts';
import { declaredBy, play } from '../trusted/transcript.ts';
import { type Development, type Part, readDevelopment } from './development.ts';
import { certifyDevelopment } from './certification.ts';
import { Glossary } from './glossary/glossary.ts';

const LONGEST_REMARK = 2000;

interface Proved {
  readonly symbols: Symbols;
  readonly labels: Part['labels'];
  readonly theorems: readonly Term[];
  readonly premises: readonly Term[];
}

/** The text may come from anyone. Nothing is thrown, but a forgery can take any time, which the host has to limit. */
export function checkCertificate(text: string): CertificateCheck {
  let development: Development;
  try {
    development = readDevelopment(text);
  } catch (error) {
    if (error instanceof Rejection) return { status: 'unreadable', reason: error.message };
    throw error;
  }
  try {
    return accept(development);
  } catch (error) {
    // A forged derivation can have any shape, and whatever the kernel throws at it is a refusal.
    const reason = error instanceof RangeError ? 'it is too large to check' : 'a derivation is malformed';
    return { status: 'rejected', reason: error instanceof Rejection ? remark(error.message) : reason };
  }
}

/** What cannot be shown in full is not accepted. */
function accept(development: Development): CertificateCheck {
  const { property, statement, assumptions, claim, safety } = development;
  insist(claim.goals.length === 1, 'it claims no theorem');
  const parts = safety ? [claim, safety] : [claim];
  const moves = parts.flatMap((part) => part.moves);
  const proved = parts.map(replay);
  const glossaries = glossariesOf(proved);
  const shown = (which: 'theorems' | 'premises'): readonly string[] =>
    proved.flatMap((part, i) => part[which].map((formula) => glossaries[i].formula(formula)));
  return {
    status: 'accepted',
    says: {
      property: remark(property ?? ''),
      statement: remark(statement),
      assumptions: assumptions.map(({ kind, text }) => ({
        kind: remark(kind) as AssumptionKind,
        text: remark(text),
      })),
    },
    theorems: shown('theorems'),
    premises: [...new Set(shown('premises'))],
    assumptions: certifyDevelopment(development, proved[0].theorems[0], glossaries[0]).assumptions.filter(
      ({ kind }) => kind !== 'axiom',
    ),
    meanings: [...new Set(glossaries.flatMap(({ meanings }) => [...meanings.values()]))],
    definitions: moves.filter((move) => declaredBy(move).length > 0).length,
    derivations: moves.filter(({ kind }) => kind === 'prove').length,
  };
}

function replay({ moves, goals, labels }: Part): Proved {
  const theory = new Theory();
  const made: (Theorem | undefined)[] = [];
  for (const move of moves) made.push(play(theory, move, made));
  const theorems = goals.map((index) => {
    insist(made[index], 'what it claims is no theorem');
    return made[index];
  });
  return {
    symbols: theory.symbols,
    labels,
    theorems: theorems.map(({ statement }) => statement),
    premises: theorems.flatMap(({ assumptions }) => assumptions.map(({ formula }) => formula)),
  };
}

/** Each part has a theory of its own. The two share their words only if each word means the same in both. */
function glossariesOf([claim, safety]: readonly Proved[]): readonly Glossary[] {
  const glossaryOf = ({ symbols, labels, theorems, premises }: Proved, beside?: Glossary): Glossary =>
    new Glossary(symbols, labels, [...theorems, ...premises], beside);
  const first = glossaryOf(claim);
  if (!safety) return [first];
  const second = glossaryOf(safety);
  const agree = [...second.meanings].every(([word, text]) => (first.meanings.get(word) ?? text) === text);
  return [first, agree ? second : glossaryOf(safety, first)];
}

/** The certificate's own words, on one line, and with nothing that could steer a terminal or turn a text around. */
function remark(text: string): string {
  const line = text.slice(0, LONGEST_REMARK).replace(/\s+/g, ' ').replace(/\p{C}/gu, '\uFFFD');
  return text.length > LONGEST_REMARK ? `${line}…` : line;
}
