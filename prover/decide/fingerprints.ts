/** Digests of all that a verdict is made from. Unlike a key, one is believed, and so the host supplies a strong hash. */
import type { Program } from '../program.ts';
import type { Property } from '../languages/translation.ts';
import { encode } from '../library/encoding.ts';
import { type Declaration, Dependencies } from '../trusted/dependencies.ts';
import type { Reading } from '../trusted/interpretations.ts';
import { type Term, variable } from '../trusted/logic/terms.ts';
import { axiomsOf, closure, ifSupported } from '../trusted/statement.ts';

export type Hash = (text: string) => string;

/** One for each file. It is always given the same hash. */
export class Looks {
  readonly #program: Program;
  readonly #dependencies: Dependencies;
  readonly #declarations = new Map<Declaration, string>();

  constructor(program: Program) {
    this.#program = program;
    this.#dependencies = new Dependencies(program);
  }

  /** Of the statement in each reading, the instances at which it is tested, and the declarations under those. */
  of(property: Property, readings: readonly Reading[], hash: Hash): string {
    const statements = readings.map(({ statement }) => statement);
    const models = statements.flatMap(({ model, otherModels = [] }) => [model, ...otherModels]);
    const terms = new Set<Term>([
      ...statements.flatMap((each) => [closure(each), ...axiomsOf(each).map(({ formula }) => formula)]),
      ...models.flatMap(({ types }) => [...types.values()].map((type) => variable('x', type))),
    ]);
    const reached = new Set<Declaration>();
    const meanings: (Term | undefined)[] = [];
    for (const term of terms) {
      for (const each of ifSupported(() => this.#dependencies.under(term).flat()) ?? []) {
        reached.add(each);
        for (const model of each.kind === 'unspecified' ? models : []) {
          const meaning = ifSupported(() => model.meaning(each.name));
          meanings.push(meaning);
          if (meaning) terms.add(meaning);
        }
      }
    }
    const said = readings.map(({ name, assumptions, finiteRuns, statement }) => {
      const { variables, hints, axioms } = statement;
      return [name, assumptions, finiteRuns, closure(statement), variables, hints, axioms];
    });
    const tested = models.map(({ types, free }) => [[...types], free]);
    const own = encode([property.statement, property.place, property.cites, said, tested, meanings], true);
    return hash([own, ...[...reached].map((each) => this.#ofDeclaration(each, hash))].join('\n'));
  }

  #ofDeclaration(declaration: Declaration, hash: Hash): string {
    const { label, place } = this.#program.origin(declaration.name);
    const look = this.#declarations.get(declaration) ?? hash(encode([declaration, label, place], true));
    this.#declarations.set(declaration, look);
    return look;
  }
}
