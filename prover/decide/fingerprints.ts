/**
 * Fingerprints: digests of all that a verdict is made from, by which a verdict is kept over an edit. The kernel checks what
 * the library finds under a key, but nothing checks a fingerprint, so the host supplies a cryptographic hash.
 */
import type { Hash, Property, Slices } from '../languages/translation.ts';
import { encode } from '../library/encoding.ts';
import type { Program } from '../program.ts';
import type { Place } from '../report.ts';
import { type Declaration, Dependencies } from '../trusted/dependencies.ts';
import type { Formulation } from '../search/formulations.ts';
import { type Term, variable } from '../trusted/logic/terms.ts';
import { axiomsOf, closure, ifSupported } from '../trusted/statement.ts';

/** What the host supplies. It is the same each time for one loaded file. */
export interface Hashing {
  readonly hash: Hash;
  /** A digest of all that the load has read, apart from the text of the file itself. */
  readonly surroundings: string;
}

/** Another text with the same fingerprint has the same verdict. With only the same key, the proof is worth checking there. */
export interface Stamp {
  readonly key: string;
  readonly fingerprint: string;
  readonly memo?: Memo;
}

/** What lets a later load, in which the property has the same slice, make its stamp without translating it. */
export interface Memo extends Part {
  readonly slice: string;
  readonly statement: string;
}

/** A digest in which lines are counted from the start of their sections, and those sections. */
interface Part {
  readonly digest: string;
  readonly sections: readonly number[];
}

/** There is one for each loaded file. */
export class Fingerprints {
  readonly #program: Program;
  readonly #dependencies: Dependencies;
  readonly #declarations = new Map<Declaration, Part>();
  #slices: Slices | undefined;

  constructor(program: Program) {
    this.#program = program;
    this.#dependencies = new Dependencies(program);
  }

  /** Covers the statement in each formulation, the instances at which it is tested, and the declarations under those. */
  stamp(property: Property, key: string, formulations: readonly Formulation[], hashing: Hashing): Stamp {
    const drawn = formulations[0].statement.generated?.atMost();
    const { doubt, variants = [] } = formulations[0].statement;
    const statements = [
      ...formulations.map(({ statement }) => statement),
      ...variants,
      ...(drawn ? [drawn] : []),
    ];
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
    const said = formulations.map(({ name, assumptions, statement }) => {
      const { variables, hints, axioms } = statement;
      return [name, assumptions, closure(statement), variables, hints, axioms];
    });
    const tested = [
      ...models.map(({ types, free }) => [[...types], free]),
      ...(drawn ? [closure(drawn)] : []),
      ...variants.map(closure),
      doubt !== undefined,
    ];
    const statement = property.show();
    const parts = [
      this.#part(
        [statement, property.cites, property.isIndirect, said, tested, meanings],
        property.place,
        hashing,
      ),
      ...[...reached].map((each) => this.#ofDeclaration(each, hashing)),
    ];
    const whole = {
      digest: hashing.hash(parts.map(({ digest }) => digest).join('\n')),
      sections: parts.flatMap(({ sections }) => sections),
    };
    const slice = this.sliceOf(property, hashing);
    const memo = slice === undefined ? undefined : { ...whole, slice, statement };
    return { key, fingerprint: this.#placed(whole, hashing), memo };
  }

  /** A digest of all the source from which the property is translated, if its front end can tell what that is. */
  sliceOf({ name }: Property, hashing: Hashing): string | undefined {
    const own = this.#slicesWith(hashing)?.digestOf(name);
    return own && hashing.hash(`${hashing.surroundings} ${own}`);
  }

  /** The stamp in this file of a property whose slice is that of the memo. Only its lines may have changed. */
  renewed(key: string, memo: Memo, hashing: Hashing): Stamp {
    return { key, fingerprint: this.#placed(memo, hashing), memo };
  }

  #placed({ digest, sections }: Part, hashing: Hashing): string {
    const slices = this.#slicesWith(hashing);
    return `${digest} ${sections.map((each) => slices?.firstLineOf(each)).join()}`;
  }

  #ofDeclaration(declaration: Declaration, hashing: Hashing): Part {
    let part = this.#declarations.get(declaration);
    if (!part) {
      const { label, place } = this.#program.origin(declaration.name);
      this.#declarations.set(declaration, (part = this.#part([declaration, label], place, hashing)));
    }
    return part;
  }

  #part(data: unknown, place: Place | undefined, hashing: Hashing): Part {
    const digest = (where: unknown): string => hashing.hash(encode([data, where], true));
    const slices = this.#slicesWith(hashing);
    const section = place && slices?.sectionOf(place);
    if (!place || !slices || section === undefined) return { digest: digest(place), sections: [] };
    const first = slices.firstLineOf(section);
    const { line, column, end } = place;
    return { digest: digest([line - first, column, end.line - first, end.column]), sections: [section] };
  }

  #slicesWith({ hash }: Hashing): Slices | undefined {
    return (this.#slices ??= this.#program.slices?.(hash));
  }
}
