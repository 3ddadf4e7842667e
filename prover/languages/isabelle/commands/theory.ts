/** A theory while its commands are read: what they declare, and what they share. */
import { Unsupported } from '../../../trusted/statement.ts';
import { type Monotype, unknown } from '../../inference/types.ts';
import { withoutAliases } from '../aliases.ts';
import type { Scope } from '../scope.ts';
import type { Frame } from '../structures/frames.ts';
import { LocalTyping } from '../structures/local-typing.ts';
import { Surroundings } from '../structures/surroundings.ts';
import type { Mixfix } from '../syntax/mixfix.ts';
import type { Reader } from '../syntax/reader.ts';
import { placeOf, type Span } from '../syntax/source.ts';
import { parseTerm } from '../syntax/terms.ts';
import { contentOf, type Token } from '../syntax/tokens.ts';
import { applied, type Syntax, type TypeSyntax } from '../syntax/tree.ts';
import { parseType } from '../syntax/types.ts';
import { Words } from '../syntax/words.ts';
import type { Entity, Meaning, Typed, TypeEntity } from '../entities.ts';

/** `name :: type (mixfix)`, of which only the name must be there. */
export interface Heading {
  readonly name: Token;
  readonly type: TypeSyntax | undefined;
  readonly mixfix: Mixfix | undefined;
}

export class SourceTheory {
  readonly name: string;
  readonly scope: Scope;
  /** Its header has the form of 2000. */
  readonly isOld: boolean;
  readonly entities: Entity[] = [];
  readonly types: TypeEntity[] = [];
  /** The variables and constants in all its terms. */
  readonly uses: Typed[] = [];
  /** What the command that is being read has declared or is defining, which is lost if the command is. */
  pending: Entity[] = [];
  /** Those of the command that is being read. */
  surroundings: Surroundings;
  /** How often each label has been declared. */
  readonly #counts = { entities: new Map<string, number>(), types: new Map<string, number>() };

  constructor(name: string, scope: Scope, isOld: boolean) {
    this.name = name;
    this.scope = scope;
    this.isOld = isOld;
    this.surroundings = new Surroundings(scope);
  }

  typing(): LocalTyping {
    return new LocalTyping(this.scope, this.isOld, this.uses, this.surroundings);
  }

  /** Reads a command, which has this span, within some frames. */
  inside<T>(frames: readonly Frame[], span: Span, read: () => T): T {
    const outer = this.surroundings;
    const own = (this.surroundings = new Surroundings(this.scope));
    try {
      for (const frame of frames) own.enter(frame, span);
      return read();
    } finally {
      own.leave();
      this.surroundings = outer;
    }
  }

  parse(token: Token): Syntax {
    const { scope } = this;
    if (scope.unreadable) throw scope.unreadable;
    const span = contentOf(token);
    const words = scope.suspects.size > 0 ? new Words(span, scope.lexicon).all.map(({ text }) => text) : [];
    for (const { delimiters, why } of scope.suspects)
      if (delimiters.every((each) => words.includes(each))) throw why;
    return withoutAliases(parseTerm(span, scope, this.isOld), span);
  }

  /** One of `Main`'s constants, applied. */
  builtin(name: string, args: readonly Syntax[], span: Span): Syntax {
    return applied({ kind: 'constant', entity: this.scope.builtin(name), span }, args, span);
  }

  heading(reader: Reader): Heading {
    const name = reader.item('a name');
    const isTyped = (reader.accept('::') || reader.accept('∷')) && !reader.accept('_');
    const type = isTyped ? parseType(contentOf(reader.item('a type'))) : undefined;
    if (reader.sees('(') && reader.sees('structure', 1))
      throw new Unsupported('a variable that is a “structure” is not supported', placeOf(name));
    return { name, type, mixfix: reader.mixfix() };
  }

  /** The constant of a heading. Until `typing` generalises, it has one type. */
  declareHeading({ name, type, mixfix }: Heading, typing: LocalTyping): Entity {
    const entity = this.declare(name.text, name, unknown(0), { kind: 'declared' }, mixfix);
    entity.type = type ? typing.type(type) : typing.unknown();
    typing.define(entity);
    return entity;
  }

  declare(label: string, span: Span, type: Monotype, meaning: Meaning, mixfix?: Mixfix): Entity {
    const name = this.#unique(label, this.#counts.entities);
    const entity: Entity = { name, label, span, type, meaning, mixfix, classes: new Set() };
    this.entities.push(entity);
    this.pending.push(entity);
    for (const key of [label, `${this.name}.${label}`]) this.scope.constants.set(key, entity);
    if (mixfix) this.scope.addNotation(entity, mixfix);
    return entity;
  }

  declareType(type: Omit<TypeEntity, 'name' | 'constructors'>): TypeEntity {
    const entity = { ...type, name: this.#unique(type.label, this.#counts.types), constructors: [] };
    this.types.push(entity);
    for (const key of [type.label, `${this.name}.${type.label}`]) this.scope.types.set(key, entity);
    return entity;
  }

  /** Marks names that Isabelle would give a meaning here, so that they are not taken for free variables. */
  doubt(names: readonly string[], why: (name: string) => Unsupported): void {
    for (const name of names) this.scope.doubtful.set(name, why(name));
  }

  /** Declares unsupported constants that Isabelle would define here. They hide earlier constants of the same names. */
  obscure(names: readonly string[], span: Span, advice = ''): void {
    for (const name of names)
      this.scope.obscure(
        'constants',
        name,
        new Unsupported(`${name} is not supported${advice}`, placeOf(span)),
      );
  }

  #unique(label: string, counts: Map<string, number>): string {
    const count = counts.get(label) ?? 0;
    counts.set(label, count + 1);
    return `${this.name}.${label}${count > 0 ? `#${count + 1}` : ''}`;
  }
}
