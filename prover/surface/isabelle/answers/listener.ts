/** Collects the questions of the theories as they are read, and the facts that `thm` may ask for. */
import type { Addition, Listener } from '../../../languages/isabelle/commands/listener.ts';
import type { SourceTheory } from '../../../languages/isabelle/commands/theory.ts';
import type { Scope } from '../../../languages/isabelle/scope.ts';
import { MAIN_ADDITIONS } from '../../../languages/isabelle/theories.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { Facts } from './facts.ts';
import { type Asker, ASKERS, type Question } from './questions.ts';

export interface Asked extends Question {
  readonly isInProof: boolean;
}

let main: Facts | undefined;

function mainFacts(): Facts {
  return (main ??= new Facts('Main', [], (facts) => MAIN_ADDITIONS.forEach((each) => add(each, facts))));
}

function add(addition: Addition, facts: Facts): void {
  if (addition.kind === 'definition')
    return facts.record(addition.command, addition.entities, addition.types);
  const { name, lemma } = addition;
  facts.add(name, () => [(lemma instanceof Unsupported ? refuse(lemma) : lemma).formula]);
}

function refuse(why: Unsupported): never {
  throw why;
}

export class Questions {
  readonly #facts = new Map<Scope, Facts>();
  readonly #asked = new Map<SourceTheory, Asked[]>();

  askedIn(theory: SourceTheory): readonly Asked[] {
    return this.#asked.get(theory) ?? [];
  }

  listenTo(theory: SourceTheory, imports: readonly Scope[]): Listener {
    const inherited = imports.flatMap((each) => this.#facts.get(each) ?? []);
    // A theory whose name is taken has primes added to it.
    const facts = new Facts(theory.name.replace(/'+$/, ''), [mainFacts(), ...inherited]);
    const asked: Asked[] = [];
    this.#facts.set(theory.scope, facts);
    this.#asked.set(theory, asked);
    return {
      added: (addition) => add(addition, facts),
      asked(reader, owner, attempt) {
        const { span, command } = reader;
        const asker = ASKERS.get(command.keyword.text) as Asker;
        const found = attempt(() => asker(reader, { theory, facts, owner })) ?? [];
        const questions = found instanceof Unsupported ? [{ span, answer: () => refuse(found) }] : found;
        asked.push(...questions.map((question) => ({ ...question, isInProof: owner !== undefined })));
      },
    };
  }
}
