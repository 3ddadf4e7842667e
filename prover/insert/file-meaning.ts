/** What a file means, in a form that can be compared before and after an edit. */
import type { Program } from '../program.ts';
import type { Property } from '../languages/translation.ts';
import { Meanings } from '../library/meanings.ts';
import { type Term, variable } from '../trusted/logic/terms.ts';
import { axiomsOf, closure, ifSupported } from '../trusted/statement.ts';
import { normalForm } from './normal-form.ts';

/** A property or a definition, with a text that identifies what it means. That is undefined if it is unsupported. */
export interface Part {
  readonly label: string;
  readonly meaning: string | undefined;
}

export class FileMeaning {
  readonly program: Program;
  readonly #meanings: Meanings;

  constructor(program: Program) {
    this.program = program;
    this.#meanings = new Meanings(program);
  }

  /** The same for two claims only if they are equivalent, and about the same definitions. May throw `Unsupported`. */
  ofClaim(formula: Term): string {
    return this.#of([normalForm(this.program.writer().withEquations?.(formula) ?? formula)]);
  }

  ofProperty(property: Property): Part {
    const meaning = ifSupported(() => {
      const statement = property.translate();
      const axioms = axiomsOf(statement).map(({ formula }) => ifSupported(() => this.#of([formula])));
      return [this.#of([closure(statement)]), ...axioms].join('\n');
    });
    return { label: property.name, meaning };
  }

  definitions(): readonly Part[] {
    return this.program.inventory().items.map(({ label, translate }) => {
      const meaning = ifSupported(() => {
        const item = translate();
        return this.#of([item.kind === 'named' ? variable('x', item) : item]);
      });
      return { label, meaning };
    });
  }

  /**
   * The key ignores names, and so is the same for two functions that are defined alike. Their names and files are added
   * to tell them apart.
   */
  #of(terms: readonly Term[]): string {
    const origins = this.#meanings.mentionedIn(terms).map(({ name }) => this.program.origin(name));
    return JSON.stringify([
      this.#meanings.key(terms),
      origins.map(({ label, place }) => [label, place?.file]),
    ]);
  }
}
