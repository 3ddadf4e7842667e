/** What the name at a position stands for. */
import { splitArrows } from '../../languages/inference/types.ts';
import { placeOf, type Span, textOf } from '../../languages/isabelle/syntax/source.ts';
import { NAME } from '../../languages/isabelle/syntax/symbols.ts';
import { type Token, tokenise } from '../../languages/isabelle/syntax/tokens.ts';
import type { Read } from '../../languages/isabelle/theories.ts';
import { showType, typeOf } from '../../languages/isabelle/typing.ts';
import type { Entity, Typed, TypeEntity } from '../../languages/isabelle/entities.ts';
import type { Position } from '../../report.ts';
import type { Mention } from '../surface.ts';
import { covers } from '../../trusted/places.ts';

type Meaning = Omit<Mention, 'at'>;

/** A type variable is a word too, so that its letters are not taken for a name. */
const WORD = new RegExp(String.raw`'?${NAME}(?:\.${NAME})*`, 'g');

/** The name at a position, with its type and its definition's place. `files` are the theory and all that it imports. */
export function mentionAt(position: Position, read: Read, files: readonly Read[]): Mention | undefined {
  const isHere = (span: Span): boolean => covers(placeOf(span), position);
  const token = tokenise(read.name.source).find(isHere);
  if (!token) return undefined;
  const word = [...textOf(token).matchAll(WORD)]
    .map(({ index, 0: { length } }) => ({
      source: token.source,
      start: token.start + index,
      end: token.start + index + length,
    }))
    .find(isHere);
  const { uses, types } = read.theory;
  // What comes with a datatype, such as its size, is written at its name.
  const declared = types.find(({ span }) => span.start === token.start);
  if (declared) return { at: placeOf(token), ...ofType(declared) };
  // A constant that a form such as `[x, y]` stands for has the span of the whole form.
  const use = uses.findLast(({ span }) =>
    word
      ? span.start === word.start && span.end === word.end
      : span.start >= token.start &&
        span.end <= token.end &&
        /^[^\w\s[\]{}(),]+$/.test(textOf(span)) &&
        isHere(span),
  );
  if (use) return { at: placeOf(use.span), ...ofUse(use, uses) };
  const meaning = word && ofWord(word, token, read, files);
  return meaning && { at: placeOf(word), ...meaning };
}

function ofUse(use: Typed, uses: readonly Typed[]): Meaning {
  if (use.kind === 'constant') return ofConstant(use.entity);
  const first =
    uses.find((each) => each.kind === 'variable' && use.kind === 'variable' && each.local === use.local) ??
    use;
  return { signature: `${textOf(use.span)} :: ${showType(use.type)}`, definedAt: placeOf(first.span) };
}

/** Outside quotes most words are keywords and methods, some of which `Main` has a type or a constant for. */
function ofWord(word: Span, token: Token, { theory }: Read, files: readonly Read[]): Meaning | undefined {
  const text = textOf(word);
  const isVisible = ({ name }: Entity | TypeEntity): boolean =>
    token.kind === 'quoted' || !name.startsWith('Main.');
  const isDeclaredHere = ({ label, span }: Entity): boolean => label === text && span.start === token.start;
  const declared = theory.entities.find(isDeclaredHere);
  if (declared) return ofConstant(declared);
  const type = theory.scope.type(text);
  if (type && isVisible(type)) return ofType(type);
  const claim = files.flatMap(({ claims }) => claims).find(({ name }) => name === text);
  if (claim) return { signature: `lemma ${text}: "${claim.text}"`, definedAt: placeOf(claim.span) };
  const constant = theory.scope.constant(text) ?? theory.scope.constant(text.replace(/\.[a-z_]+$|_def$/, ''));
  if (constant && isVisible(constant)) return ofConstant(constant);
  const file = files.find(({ name }) => name.text === text);
  return file && { signature: `theory ${text}`, definedAt: placeOf(file.name) };
}

function placeOfOwn({ name, span }: Entity | TypeEntity): Meaning['definedAt'] {
  return name.startsWith('Main.') ? undefined : placeOf(span);
}

function ofConstant(entity: Entity): Meaning {
  const { label, meaning, type } = entity;
  const signature = meaning.kind === 'unsupported' ? label : `${label} :: ${showType(type)}`;
  return { signature, definedAt: placeOfOwn(entity) };
}

function ofType(type: TypeEntity): Meaning {
  const { params, expansion, constructors, unsupported } = type;
  const head = showType(typeOf(type, params));
  const show = ({ label, type: own }: Entity): string =>
    [label, ...splitArrows(own).from.map((field) => showType(field).replace(/^.* .*$/, '"$&"'))].join(' ');
  const signature = expansion
    ? `type_synonym ${head} = ${showType(expansion)}`
    : constructors.length > 0 && !unsupported
      ? `datatype ${head} = ${constructors.map(show).join(' | ')}`
      : `type ${head}`;
  return { signature, definedAt: placeOfOwn(type) };
}
