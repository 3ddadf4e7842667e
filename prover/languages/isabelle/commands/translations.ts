/**
 * What follows if a `syntax` or `translations` is not carried out. A term is then unsupported if it has a constant from
 * the pattern of some rule, which might rewrite it.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import type { Scope } from '../scope.ts';
import type { Entity } from '../entities.ts';
import { directivesOf, Production, SyntaxConstant } from '../syntax/categories.ts';
import type { Command } from '../syntax/commands.ts';
import { FORM_DELIMITERS } from '../syntax/delimiters.ts';
import { delimitersOf } from '../syntax/mixfix.ts';
import { SourceError, Source } from '../syntax/source.ts';
import { NAME } from '../syntax/symbols.ts';
import type { Token } from '../syntax/tokens.ts';
import { TYPE_DELIMITERS } from '../syntax/types.ts';
import { Words } from '../syntax/words.ts';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** The constants of the syntax of `Main`, without their leading underscore. Its forms, such as `let`, stand for them. */
const SYNTAX_OF_MAIN =
  words(`All_greater All_greater_eq All_less All_less_eq All_neq Ascii Ball Bex Bex1 Bleast Char Char_ord Coll Collect Csum DDDOT
  Eps Ex1 Ex_greater Ex_greater_eq Ex_less Ex_less_eq Ex_neq Finset Finset_args Float GCD GCD1 INF INF1 INTER INTER1 INTER_le
  INTER_less LCM LCM1 LIM LUpdate Let Literal MAX MAX1 MIN MIN1 Map Maplets Not_Ex Not_Ex1 Numeral SUP SUP1 Setcompr Sigma String
  TYPE TYPEREP The UNION UNION1 UNION_le UNION_less Uniq Update abs appl applC aprop arg_max arg_min args asm asms bigimpl bind
  binds bracket cargs case1 case2 case_syntax class_name classes constify constrain constrainAbs context_const context_xconst
  dummy_ofsort dummy_sort eventually field field_type field_types field_update field_updates fields filter frequently
  from_to_prod from_to_sum from_upto_prod from_upto_sum idtdummy idts idtyp idtypdummy ignore_type index indexdefault indexvar
  lam_pats_syntax lambda lc_end lc_gen lc_quals lc_test list list_args listcompr lupdbind lupdbinds maplet maplets mk_ofclass
  ofclass ofsort pattern patterns position position_sort prod prod_list pttrns qprod qsum record record_scheme record_type
  record_type_scheme record_update setleAll setleEx setleEx1 setlessAll setlessEx sort sort_constraint strip_positions struct sum
  sum_list tapp tappl topsort tuple tuple_arg tuple_args type_char type_name type_prop types unit update_name updbind updbinds
  upt_prod upt_sum upto_prod upto_sum`);

/** The functions of `Main` that one of its forms may stand for in Isabelle, though it does not here. */
const IN_FORMS =
  /^(?:map|concat|filter|sum_list|prod_list|image|insert|UNIV|Times|fun_upd|at\w+|\w+Than\w*|Set\.empty)$/;

export const PARSE_RULES = ['==', '=>', '⇌', '⇀', '\\<rightleftharpoons>'];
/** The arrows of the rules that are only for printing, each as its tokens. */
export const PRINT_RULES = [['↽'], ['\\<leftharpoondown>'], ['<', '=']];
const CONSTANT = new RegExp(String.raw`\bX?CONST\s+(${NAME}(?:\.${NAME})*)`, 'g');

export function declareSyntax({ ownSyntax }: Scope, { tokens }: Command): void {
  for (const [i, { text }] of tokens.entries())
    if (tokens[i + 1]?.text === '::' && text.startsWith('_') && !isSyntaxOfMain(text)) ownSyntax.add(text);
}

export function isSyntaxOfMain(name: string): boolean {
  return name.startsWith('_') && SYNTAX_OF_MAIN.has(name.slice(1));
}

/**
 * Makes unsupported the constants that the command's parse rules may replace. Returns false if those are not known.
 * Rules that are only for printing affect nothing.
 */
export function noteRules(scope: Scope, { keyword, tokens }: Command, why: Unsupported): boolean {
  const patterns = tokens.filter(
    ({ kind }, i) => kind !== 'symbol' && PARSE_RULES.includes(tokens[i + 1]?.text),
  );
  const isWhole = tokens.every(({ unclosed }) => !unclosed);
  const replaced = new Unsupported(`a rule of ${keyword.text} may replace this constant`, why.place);
  return isWhole && patterns.every((pattern) => noteRule(scope, pattern, replaced));
}

/**
 * Makes unsupported the constants in one rule's pattern, and returns false if they are not known. A name in a pattern
 * is a variable, unless it is marked as a constant or was declared by `syntax`.
 */
function noteRule(scope: Scope, { text }: Token, why: Unsupported): boolean {
  const carriedOut = directivesOf(scope, SyntaxConstant);
  const ways = [...scope.notations, ...directivesOf(scope, Production)];
  for (const { label, entity } of carriedOut) {
    const isWritten = ways.some(
      (way) => way.entity === entity && delimitersOf(way.mixfix).every((each) => text.includes(each)),
    );
    if (isWritten || text.includes(label)) scope.withdrawn.set(entity, why);
  }
  const isOwn = (name: string): boolean =>
    scope.ownSyntax.has(name) || carriedOut.some(({ label }) => label === name);
  const bare = text.replace(/\b_[\w']+/g, (name) => (isOwn(name) ? name : ' '));
  // No term with such a constant is supported any more.
  if (/\b_[\w']/.test(bare)) return true;
  const marked = [...text.matchAll(CONSTANT)].map(([, name]) => name);
  const candidates = [...marked.map((name) => [scope.constant(name)]), ...writtenIn(scope, bare)];
  const isTraceable = (entity: Entity | undefined): entity is Entity =>
    entity !== undefined &&
    (entity.name === ''
      ? entity.label === ''
      : !entity.name.startsWith('Main.') ||
        (entity.meaning.kind === 'function' && !IN_FORMS.test(entity.label)));
  const traceable = candidates.flatMap((entities) => (entities.every(isTraceable) ? [entities] : []));
  const areOwn = (entities: readonly Entity[]): boolean =>
    entities.every(({ name }) => !name.startsWith('Main.'));
  const chosen = traceable.find(areOwn) ?? traceable[0];
  for (const entity of chosen ?? []) scope.withdrawn.set(entity, why);
  return chosen !== undefined;
}

/** For each delimiter in a pattern that no form has, the constants whose notation it may belong to. */
function writtenIn(scope: Scope, pattern: string): readonly (readonly Entity[])[] {
  try {
    const source = new Source('', pattern);
    return new Words({ source, start: 0, end: source.text.length }, scope.lexicon).all
      .filter(
        ({ kind, text }) => kind === 'delimiter' && ![...FORM_DELIMITERS, ...TYPE_DELIMITERS].includes(text),
      )
      .map(({ text }) => scope.notations.filter(({ mixfix }) => delimitersOf(mixfix).includes(text)))
      .map((notations) => notations.map(({ entity }) => entity));
  } catch (error) {
    if (error instanceof SourceError) return [];
    throw error;
  }
}
