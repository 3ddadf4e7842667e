/** Calls of the library's constants, for the translations that replace one by others. */
import { headName, type Term } from '../../../trusted/logic/terms.ts';
import { arrow, type Type } from '../../../trusted/logic/types.ts';
import type { Entity } from '../entities.ts';
import type { Span } from '../syntax/source.ts';
import type { Constants } from './constants.ts';

/** A constant at a type, with the arguments that it is applied to. */
export interface Call {
  readonly entity: Entity;
  readonly type: Type;
  readonly args: readonly Term[];
  readonly span: Span;
}

/** What these need of the translator of terms, which in turn asks them about each call. */
export interface Caller {
  readonly constants: Constants;
  constant(entity: Entity, type: Type, args: readonly Term[], span: Span): Term;
}

/** Applies the constant with this full name, at the type that the arguments and the result give it. */
export function called(caller: Caller, name: string, args: readonly Term[], result: Type, span: Span): Term {
  const type = arrow(
    args.map((arg) => arg.type),
    result,
  );
  return caller.constant(caller.constants.entities.get(name) as Entity, type, args, span);
}

/** The constant of a theory at the head of a translated term. */
export function headEntity({ instances, entities }: Constants, term: Term): Entity | undefined {
  const name = headName(term) ?? '';
  return instances.get(name)?.entity ?? entities.get(name);
}
