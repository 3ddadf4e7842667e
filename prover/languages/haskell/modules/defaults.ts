/** Type defaulting at top level, for the type variables that the monomorphism restriction leaves unresolved. */
import type { Place } from '../../../report.ts';
import { components } from '../../../trusted/components.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { type Monotype, type Unknown, unknownsOf } from '../../inference/types.ts';
import { covers } from '../../../trusted/places.ts';
import { listOf, tuple } from '../builtins.ts';
import type { Binding } from '../core.ts';
import { SourceError } from '../errors.ts';
import { resolveType } from '../scope/types.ts';
import type { Token } from '../syntax/lexer.ts';
import { type InferenceContext, simplify, type Wanted } from '../typing/constraints.ts';
import { applyDefaults } from '../typing/defaulting.ts';
import { groupOf } from './groups.ts';
import { declarationsOf, type Module } from './module.ts';

type Group = readonly Binding[];

export function hasExtendedDefaults(module: Module): boolean {
  return (
    module.tree.dialect.state('ExtendedDefaultRules') === true &&
    declarationsOf(module, 'default').length === 0 &&
    !declarationsOf(module, 'unread').some(({ mayDefault }) => mayDefault)
  );
}

export function defaultsOf(module: Module): InferenceContext['defaults'] {
  const [declared, second] = declarationsOf(module, 'default');
  const doubtful = declarationsOf(module, 'unread').find(({ mayDefault }) => mayDefault) ?? second;
  const unknown = (): never => {
    throw new Unsupported(
      'this needs a default type, and the declaration of those cannot be read',
      doubtful.place,
    );
  };
  if (doubtful) return [unknown];
  if (declared) return declared.types.map((type) => () => resolveType(type, module.top));
  const integer = (): Monotype => module.scope.preludeType('Integer');
  const double = (): Monotype => module.scope.preludeType('Double');
  // Under ExtendedDefaultRules the unit type comes first, which matters if a module has made it a number or a string.
  const includesUnit = (name: string): boolean =>
    module.instances.holds({ class: module.scope.preludeClass(name), type: tuple(0) });
  const extended = (): Monotype => {
    if (['Num', 'IsString'].some(includesUnit))
      module.tree.dialect.insistOff('ExtendedDefaultRules', module.tree.name.place);
    return integer();
  };
  const { dialect } = module.tree;
  const strings = dialect.may('OverloadedStrings') ? [() => listOf(module.scope.preludeType('Char'))] : [];
  return [dialect.may('ExtendedDefaultRules') ? extended : integer, double, ...strings];
}

/**
 * Solves the constraints that each group of bindings has left `pending`. Groups that share a unification variable are
 * solved together, and fail together.
 */
export function settleDefaults(
  module: Module,
  pending: ReadonlyMap<Group, readonly Wanted[]>,
  setting: InferenceContext,
): void {
  rejectOpenTypes(module, setting);
  const links = new Map<Group | Unknown, (Group | Unknown)[]>();
  for (const [group, wanted] of pending) {
    const unknowns = [...new Set(wanted.flatMap(({ type }) => unknownsOf(type)))];
    links.set(group, unknowns);
    for (const each of unknowns) links.set(each, [...(links.get(each) ?? []), group]);
  }
  for (const linked of components(links.keys(), (node) => links.get(node) ?? [])) {
    const groups = linked.filter((node): node is Group => pending.has(node as Group));
    const wanted = groups.flatMap((group) => pending.get(group) ?? []);
    module.attempt(groups.flat(), () => void applyDefaults(simplify(wanted, setting), () => true, setting));
  }
}

/**
 * A binding under the monomorphism restriction gets its type from its uses. This makes it unsupported if one of them
 * may not have been read.
 */
function rejectOpenTypes(module: Module, setting: InferenceContext): void {
  const open = [...setting.unclosed].filter(({ local, parts }) => !local && !parts);
  if (open.length === 0) return;
  const all = [...module.defined, ...module.methods.map(({ defined }) => defined)].filter(
    ({ source }) => !source.derived,
  );
  const placesOf = (isWanted: (binding: Binding) => unknown): Place[] =>
    all.filter(({ binding }) => isWanted(binding)).map(({ source }) => source.place);
  const [failed, wrong] = [
    placesOf(({ failure }) => failure),
    placesOf(({ failure }) => failure instanceof SourceError),
  ];
  const methods = placesOf(({ method }) => method);
  const others = module.tree.declarations.filter(({ kind }) => /^(class|instance|beyond|unread)$/.test(kind));
  const isIn = (places: readonly Place[], { place }: Token): boolean =>
    places.some((each) => covers(each, place));
  const isSplice = ({ kind, text }: Token): boolean =>
    kind === 'prefix' && text.startsWith('$') && module.tree.dialect.may('TemplateHaskell');
  const enclosing = others.map(({ place }) => place);
  const isUnread = (token: Token): boolean =>
    isIn(failed, token) || (isIn(enclosing, token) && !isIn(methods, token));
  const suspects = module.tree.tokens.filter((token) => token.checkedPragmas || isUnread(token));
  for (const binding of open) {
    const { label, scheme, place } = binding;
    const uses = suspects.filter(
      ({ kind, text }) => text === label || (kind === 'quotation' && text.includes(label)),
    );
    // A splice may make up any name, but the types of an earlier group of declarations are settled by then.
    const mayMention = (token: Token): boolean =>
      isSplice(token) &&
      isIn(failed, token) &&
      groupOf(module, token.place) === groupOf(module, place as Place);
    const inPragma = ({ checkedPragmas }: Token): unknown =>
      checkedPragmas?.match(/[\p{L}\d_']+|[^\s\p{L}\d_'()]+/gu)?.includes(label);
    const use = uses.find(isUnread) ?? suspects.find((token) => mayMention(token) || inPragma(token));
    if (!use || !scheme) continue;
    const reason = `${label} needs a type signature, as its type may depend on a use on line ${use.place.line}`;
    const failure = new Unsupported(reason, place);
    setting.unread.push({ type: scheme.type, failure });
    // A use with an error may have given it a type that it should not have.
    if (binding.restricted && uses.some((each) => isIn(wrong, each))) binding.failure ??= failure;
  }
}
