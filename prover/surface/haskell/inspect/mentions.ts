/** What the name at a position stands for. */
import type { Constructor, TypeEntity, Value } from '../../../languages/haskell/core.ts';
import { fieldsOf } from '../../../languages/haskell/modules/datatypes.ts';
import type { Module } from '../../../languages/haskell/modules/module.ts';
import type { Token } from '../../../languages/haskell/syntax/lexer.ts';
import { isOperatorName, written } from '../../../languages/haskell/syntax/tree.ts';
import { showScheme, showTypes } from '../../../languages/haskell/typing/display.ts';
import type { Place, Position } from '../../../report.ts';
import { ifSupported } from '../../../trusted/statement.ts';
import type { Mention } from '../../surface.ts';
import { covers } from '../../../trusted/places.ts';
import { occurrencesIn } from './occurrences.ts';

/** The name at a position, with its type and its definition's place. `modules` are the user's own. */
export function mentionAt(position: Position, modules: readonly Module[]): Mention | undefined {
  const root = modules.at(0);
  const token = root?.tree.tokens.find(({ place }) => covers(place, position));
  if (!root || !token || !['variable', 'constructor', 'operator'].includes(token.kind)) return undefined;
  const at = token.place;
  if (
    [root.tree.name, ...root.tree.imports.map(({ module }) => module)].some(({ place }) => covers(place, at))
  ) {
    const named = modules.find(({ tree }) => tree.name.text === written(token));
    return { at, signature: `module ${written(token)}`, definedAt: named?.tree.name.place };
  }
  const value = inBodies(token, root) ?? constructorDeclared(token, root);
  const [type] = value ? [] : root.scope.types.candidates(token);
  const entity = type ?? value ?? root.scope.values.candidates(token).at(0);
  const signature = entity && (type ? ifSupported(() => declarationOf(type)) : signatureOf(entity as Value));
  return signature ? { at, signature, definedAt: entity.place } : undefined;
}

/** The value that a token in a binding's body names: that of the smallest occurrence around the token. */
function inBodies({ text, place }: Token, root: Module): Value | undefined {
  const compare = (a: Position, b: Position): number => a.line - b.line || a.column - b.column;
  const around = (outer: Place | undefined): boolean => outer !== undefined && covers(outer, place);
  return [...root.defined, ...root.methods.map(({ defined }) => defined)]
    .filter(({ source }) => !source.derived && around(source.place))
    .flatMap(({ binding }) => [...occurrencesIn(binding.body)])
    .filter((each) => each.value.label === text && around(each.place))
    .sort((a, b) => compare(b.place, a.place) || compare(a.place.end, b.place.end))
    .at(0)?.value;
}

/** A constructor may have the name of a type. */
function constructorDeclared(token: Token, root: Module): Value | undefined {
  const isDeclared = root.tree.declarations.some(
    (each) => each.kind === 'data' && each.constructors.some(({ name }) => covers(name.place, token.place)),
  );
  return isDeclared ? root.ownValue(token.text) : undefined;
}

function prefixed(label: string): string {
  return isOperatorName(label) ? `(${label})` : label;
}

function signatureOf(value: Value): string | undefined {
  if (value.kind === 'missing') return undefined;
  const type =
    value.kind === 'parameter'
      ? value.type && showTypes([value.type])[0]
      : value.scheme && showScheme(value.scheme);
  return type ? `${prefixed(value.label)} :: ${type}` : prefixed(value.label);
}

function declarationOf(type: TypeEntity): string | undefined {
  if (type.kind === 'missing') return undefined;
  if (type.kind === 'class')
    return ['class', type.label, ...type.variables.map(({ name }) => name)].join(' ');
  const head = [type.label, ...type.params.map(({ name }) => name)].join(' ');
  if (type.kind === 'synonym') return `type ${head} = ${showTypes([type.expansion()])[0]}`;
  if (type.reduce) return `type family ${head}`;
  const show = (constructor: Constructor): string =>
    [prefixed(constructor.label), ...showTypes(fieldsOf(constructor), 2)].join(' ');
  const constructors = type.failure ? '' : type.constructors.map(show).join(' | ');
  return `${type.newtype ? 'newtype' : 'data'} ${head}${constructors && ` = ${constructors}`}`;
}
