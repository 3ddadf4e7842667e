/** The grammar of top-level declarations. */
import type { Place } from '../../../report.ts';
import { SourceError } from '../errors.ts';
import { joinClauses } from './equations.ts';
import { parseLocalDeclaration } from './expressions.ts';
import { parseEquation, parseFamily } from './families.ts';
import type { Tokens } from './layout.ts';
import { atBracketedOperator, atConstructorOperator, parseName, parseOperator } from './names.ts';
import { parsePatternSynonym } from './pattern-synonyms.ts';
import type { Constructor, Declaration, DeclarationOf, Derived, Name, Strategy, Type } from './tree.ts';
import {
  atAtomicType,
  parseAtomicType,
  parseContext,
  parseForall,
  parseType,
  parseTypeApplication,
  parseTypeHead,
  parseTypeParams,
  skipKind,
  untuple,
  writtenArrows,
} from './types.ts';

/** The description of a declaration that is skipped and declares nothing. */
export const ANNOTATION = 'an annotation';

/** The description of the splice `return []`, which only ends a group of declarations. */
export const SEPARATOR = 'an empty splice';

export function parseDeclaration(tokens: Tokens): Declaration {
  const start = tokens.peek().place;
  const family = tokens.is('variable', 'family', 1) ? parseFamily(tokens) : undefined;
  const special = family ?? (tokens.at('instance', 1) ? parseEquation(tokens) : kindSignature(tokens));
  if (special) return special;
  const isSynonym = tokens.is('variable', 'pattern') && tokens.dialect.state('PatternSynonyms');
  const synonym = isSynonym && parsePatternSynonym(tokens);
  if (synonym) return synonym;
  const feature = skippedFeature(tokens);
  if (feature) return skip(tokens, feature);
  if (tokens.at('data') || tokens.at('newtype')) return data(tokens, start);
  if (tokens.accept('type')) {
    const head = parseTypeHead(tokens);
    tokens.expect('=');
    return { kind: 'synonym', ...head, type: parseType(tokens), place: tokens.since(start) };
  }
  if (tokens.accept('class')) {
    const context = parseContext(tokens);
    const head = parseTypeHead(tokens);
    const dependencies = tokens.accept('|') ? tokens.separated(',', () => dependency(tokens)) : [];
    const body = members(tokens, true);
    return { kind: 'class', context, ...head, dependencies, body, place: tokens.since(start) };
  }
  if (tokens.accept('instance')) {
    const { pragma: overlap } = tokens.peek();
    return {
      kind: 'instance',
      overlap,
      head: parseType(tokens),
      body: members(tokens, false),
      place: tokens.since(start),
    };
  }
  if (tokens.accept('deriving')) {
    const strategy = via(tokens, parseStrategy(tokens));
    tokens.expect('instance');
    const { pragma: overlap } = tokens.peek();
    return { kind: 'deriving', overlap, head: parseType(tokens), strategy, place: tokens.since(start) };
  }
  if (tokens.accept('default')) {
    tokens.expect('(');
    const types = tokens.at(')') ? [] : tokens.separated(',', () => parseType(tokens));
    tokens.expect(')');
    return { kind: 'default', types, place: tokens.since(start) };
  }
  if (tokens.accept('foreign')) return foreign(tokens, start);
  return parseLocalDeclaration(
    tokens,
    tokens.dialect.may('TemplateHaskell') || tokens.dialect.may('QuasiQuotes'),
  );
}

/** `type T :: kind`, if that comes next. */
function kindSignature(tokens: Tokens): Declaration | undefined {
  if (!tokens.at('type') || !tokens.at('::', tokens.at('(', 1) ? 4 : 2)) return undefined;
  const { place } = tokens.next();
  while (!tokens.accept('::')) tokens.next();
  // A kind that cannot be read may have variables.
  if (tokens.attempt(() => skipKind(tokens)) === undefined || !tokens.atItemEnd()) tokens.mayBindKinds = true;
  tokens.skipItem();
  return { kind: 'beyond', what: ANNOTATION, place: tokens.since(place) };
}

function skippedFeature(tokens: Tokens): string | undefined {
  if (tokens.at('type') || tokens.at('data') || tokens.at('newtype')) {
    if (tokens.is('variable', 'family', 1) || tokens.at('instance', 1))
      return 'a data family, or a type family of this form';
    if (tokens.is('variable', 'role', 1)) return ANNOTATION;
  }
  if (tokens.at('foreign') && tokens.is('variable', 'export', 1)) return ANNOTATION;
  // It lets the splices that follow see the declarations before it.
  const separator = tokens.is('variable', 'return') || tokens.is('variable', 'pure');
  if (separator && tokens.at('[', 1) && tokens.at(']', 2) && tokens.peek(3).kind === 'end') return SEPARATOR;
  const synonym = tokens.dialect.may('PatternSynonyms') && tokens.is('variable', 'pattern');
  return synonym ? 'a pattern synonym' : undefined;
}

function skip(tokens: Tokens, what: string): Declaration {
  const { place } = tokens.peek();
  tokens.skipItem();
  return { kind: 'beyond', what, place: tokens.since(place) };
}

function dependency(tokens: Tokens): DeclarationOf<'class'>['dependencies'][number] {
  const from = parseTypeParams(tokens);
  tokens.expect('->');
  return { from, to: parseTypeParams(tokens) };
}

function members(tokens: Tokens, isOfClass: boolean): Declaration[] {
  const member = (): Declaration => {
    if (tokens.at('data') || tokens.at('newtype')) return skip(tokens, 'an associated data type');
    if (tokens.at('type')) {
      const family = isOfClass ? parseFamily(tokens) : undefined;
      return family ?? parseEquation(tokens) ?? skip(tokens, 'this form of associated type');
    }
    if (!tokens.accept('default')) return parseLocalDeclaration(tokens);
    const signature = parseLocalDeclaration(tokens);
    return signature.kind === 'signature'
      ? { ...signature, kind: 'defaultSignature' }
      : tokens.fail('a signature');
  };
  return tokens.accept('where') ? joinClauses(tokens.block(member)) : [];
}

function foreign(tokens: Tokens, start: Place): Declaration {
  tokens.expect('import');
  while (tokens.peek().kind === 'variable' && !tokens.at('::', 1)) tokens.next();
  const entity = tokens.peek().kind === 'string' ? tokens.next().text.slice(1, -1) : '';
  const name = parseName(tokens);
  tokens.expect('::');
  return { kind: 'foreign', name, entity, type: parseType(tokens), place: tokens.since(start) };
}

function data(tokens: Tokens, start: Place): Declaration {
  const newtype = tokens.next().text === 'newtype';
  const context = parseContext(tokens);
  const { name, params } = parseTypeHead(tokens);
  const arrows = tokens.accept('::') ? skipKind(tokens) : 0;
  let constructors: Constructor[] = [];
  const deriving: Derived[] = [];
  if (tokens.accept('=')) constructors = tokens.separated('|', () => constructor(tokens));
  else if (tokens.accept('where')) {
    const items = tokens.block(() => {
      deriving.push(...derivingClauses(tokens));
      return tokens.atItemEnd() ? [] : gadtConstructors(tokens);
    });
    constructors = items.flat();
  }
  deriving.push(...derivingClauses(tokens));
  if (newtype && (constructors.length !== 1 || constructors[0].fields.length !== 1))
    throw new SourceError('A newtype has exactly one constructor, with exactly one field', name.place);
  const unnamed = Array.from({ length: arrows }, (_, i) => ({ text: `_${i + 1}`, place: name.place }));
  return {
    kind: 'data',
    newtype,
    context,
    name,
    params: [...params, ...unnamed],
    constructors,
    deriving,
    place: tokens.since(start),
  };
}

function derivingClauses(tokens: Tokens): Derived[] {
  const derived: Derived[] = [];
  while (tokens.accept('deriving')) {
    const stated = parseStrategy(tokens);
    const classes = untuple(parseAtomicType(tokens));
    const strategy = via(tokens, stated);
    derived.push(...classes.map((each) => ({ class: each, strategy })));
  }
  return derived;
}

function parseStrategy(tokens: Tokens): Strategy {
  if (tokens.accept('stock', 'variable')) return 'stock';
  if (tokens.accept('newtype')) return 'newtype';
  return tokens.accept('anyclass', 'variable') ? 'anyclass' : 'unstated';
}

function via(tokens: Tokens, otherwise: Strategy): Strategy {
  return tokens.accept('via', 'variable') ? parseType(tokens) : otherwise;
}

function hiddenPart(tokens: Tokens): Constructor['hidden'] {
  const variables = parseForall(tokens);
  const constrained = parseContext(tokens).length > 0;
  return variables || constrained ? { variables: variables ?? [], constrained } : undefined;
}

function constructor(tokens: Tokens): Constructor {
  const hidden = hiddenPart(tokens);
  const left = tokens.attempt(() => {
    const type = parseTypeApplication(tokens);
    return atConstructorOperator(tokens) ? type : undefined;
  });
  if (left) {
    const name = parseOperator(tokens);
    return { name, fields: [{ type: left }, { type: parseTypeApplication(tokens) }], hidden, infix: true };
  }
  const name = constructorName(tokens);
  if (tokens.at('{')) return { name, fields: recordFields(tokens), hidden };
  const fields: { type: Type }[] = [];
  while (atAtomicType(tokens) || tokens.is('operator', '!')) fields.push({ type: parseAtomicType(tokens) });
  return { name, fields, hidden };
}

function constructorName(tokens: Tokens): Name {
  return atBracketedOperator(tokens) ? parseName(tokens) : tokens.name('constructor', 'a constructor');
}

function recordFields(tokens: Tokens): Constructor['fields'] {
  const group = (): Constructor['fields'] => {
    const names = tokens.separated(',', () => parseName(tokens));
    tokens.expect('::');
    const type = parseType(tokens);
    return names.map((name) => ({ name, type }));
  };
  return tokens.braces(() => (tokens.at('}') ? [] : tokens.separated(',', group).flat()));
}

function gadtConstructors(tokens: Tokens): Constructor[] {
  const names = tokens.separated(',', () => constructorName(tokens));
  tokens.expect('::');
  const hidden = hiddenPart(tokens)?.constrained ? { variables: [], constrained: true } : undefined;
  const record = tokens.at('{') ? recordFields(tokens) : undefined;
  if (record) tokens.expect('->');
  const { from, to } = writtenArrows(parseType(tokens));
  return names.map((name) => ({
    name,
    fields: record ?? from.map((type) => ({ type })),
    hidden,
    result: to,
  }));
}
