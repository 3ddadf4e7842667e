/** `fixes`, `constrains` and `assumes`, in the heading of a locale, a class or a `context`. */
import { Unsupported } from '../../../trusted/statement.ts';
import { type Monotype, type Rigid, rigidsOf, unknownsOf } from '../../inference/types.ts';
import type { Typed } from '../entities.ts';
import type { Frame, Parameter } from '../structures/frames.ts';
import type { LocalTyping } from '../structures/local-typing.ts';
import { closed, rigidsIn, variableOf } from '../structures/typed-terms.ts';
import type { Reader } from '../syntax/reader.ts';
import { placeOf, type Span } from '../syntax/source.ts';
import { readHeadings, readPropositions } from './lemmas.ts';
import type { Heading, SourceTheory } from './theory.ts';

const UNSUPPORTED = ['defines', 'notes', 'includes', 'opening', 'rewrites'];

export function seesElement(reader: Reader): boolean {
  return ['fixes', 'constrains', 'assumes', ...UNSUPPORTED].some((word) => reader.sees(word));
}

/** Reads elements up to the `begin` or the end, and returns the assumptions. `fix` declares each parameter. */
export function readElements(
  theory: SourceTheory,
  reader: Reader,
  typing: LocalTyping,
  fix: (heading: Heading) => void,
): readonly Typed[] {
  const assumptions: Typed[] = [];
  while (seesElement(reader)) {
    if (reader.accept('fixes')) readHeadings(theory, reader).forEach(fix);
    else if (reader.accept('assumes'))
      assumptions.push(...readPropositions(theory, reader).map((each) => typing.formula(each)));
    else if (reader.accept('constrains'))
      for (const { name, type } of readHeadings(theory, reader))
        typing.term({ kind: 'name', name: name.text, span: name }, type && typing.type(type));
    else {
      const word = reader.peek() as Span & { readonly text: string };
      throw new Unsupported(`“${word.text}” is not supported here`, placeOf(word));
    }
  }
  const schematic = [...typing.free.keys()].find((name) => name.startsWith('?'));
  if (schematic)
    throw new Unsupported(`the schematic variable ${schematic} is not supported`, placeOf(reader.span));
  return assumptions;
}

/** The frame of a locale or a `context`, while its heading is read. */
export class FrameBuilder {
  readonly typing: LocalTyping;
  readonly parameters: Parameter[] = [];
  readonly assumptions: Typed[] = [];
  /** Isabelle names the unknown types in these first, in this order. */
  readonly leadingTypes: Monotype[] = [];
  readonly #theory: SourceTheory;

  constructor(theory: SourceTheory) {
    this.#theory = theory;
    this.typing = theory.typing();
  }

  fix({ name, type, mixfix }: Heading): void {
    const { typing } = this;
    const earlier = typing.free.get(name.text);
    const isOuter = this.#theory.surroundings.frames.some(({ parameters }) =>
      parameters.some(({ local }) => local === earlier),
    );
    if (earlier && !isOuter) throw new Unsupported(`${name.text} is fixed after it is used`, placeOf(name));
    const local = { name: name.text, type: type ? typing.type(type) : typing.unknown() };
    this.parameters.push({ local, mixfix });
    typing.free.set(local.name, local);
    typing.surroundings.fix({ local, mixfix }, name);
  }

  /** Reads the elements. `others` are further terms whose type variables the frame fixes. */
  finish(reader: Reader, others: readonly Typed[] = []): Frame {
    const { typing, parameters, leadingTypes } = this;
    const { surroundings } = typing;
    const stated = readElements(this.#theory, reader, typing, (heading) => this.fix(heading));
    const leading = new Set(leadingTypes.flatMap(unknownsOf));
    const variables = parameters.map(({ local }) => variableOf(local, reader.span));
    const terms = [...variables, ...this.assumptions, ...stated, ...others];
    const named = new Set<Rigid>(rigidsIn(terms));
    typing.generalise(leadingTypes);
    for (const each of [...leading].flatMap(rigidsOf)) named.add(each);
    const fixed = rigidsIn(terms).filter((each) => !surroundings.fixedTypes.includes(each));
    const inferred = fixed.filter((each) => !named.has(each));
    const sorts = typing.sorts()();
    return {
      parameters,
      assumptions: [
        ...this.assumptions,
        ...stated.map((each) => closed(this.#theory.scope, each, surroundings.parameters)),
      ],
      sorts: new Map(fixed.map((each) => [each, sorts.get(each) ?? new Set()])),
      classes: [...typing.classes],
      unnamed: inferred.length > 1 ? inferred : [],
    };
  }
}
