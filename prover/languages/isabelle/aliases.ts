/** The patterns of `HOL-Library.Pattern_Aliases`: in `f (x # xs =: ys) = e`, the name `ys` stands for `x # xs` in `e`. */
import { Unsupported } from '../../trusted/statement.ts';
import { placeOf, type Span } from './syntax/source.ts';
import { applied, spineOf, type Syntax } from './syntax/tree.ts';

/** The file in which `stand-ins.ts` declares `=:`. */
const HOME = 'HOL-Library.Pattern_Aliases.thy';

function isAlias(syntax: Syntax): boolean {
  return syntax.kind === 'constant' && syntax.entity.span.source.path === HOME;
}

function hasAlias(syntax: Syntax): boolean {
  switch (syntax.kind) {
    case 'application':
      return hasAlias(syntax.fn) || hasAlias(syntax.arg);
    case 'lambda':
      return hasAlias(syntax.body);
    case 'typed':
      return hasAlias(syntax.term);
    case 'case':
      return [syntax.subject, ...syntax.branches.flatMap(({ pattern, body }) => [pattern, body])].some(
        hasAlias,
      );
    default:
      return isAlias(syntax);
  }
}

/** The term, with each alias on the left side of its equation bound around the right side. */
export function withoutAliases(term: Syntax, { source, start, end }: Span): Syntax {
  if (!source.text.slice(start, end).includes('=:') || !hasAlias(term)) return term;
  const [head, sides] = spineOf(term);
  const isEquation =
    head.kind === 'constant' && /^Main\.(?:eq|iff)$/.test(head.entity.name) && sides.length === 2;
  const equation =
    isEquation && term.kind === 'application' ? unaliased(head, sides[0], sides[1], term.span) : term;
  if (!hasAlias(equation)) return equation;
  throw new Unsupported(
    '“=:” is read only before a name, on the left side of an equation',
    placeOf(term.span),
  );
}

function unaliased(equals: Syntax, left: Syntax, right: Syntax, span: Span): Syntax {
  let body = right;
  // An aliased pattern is repeated on the right, so its wildcards need names.
  const strip = (syntax: Syntax, isRepeated: boolean): Syntax => {
    if (syntax.kind === 'name' && syntax.name === '_' && isRepeated)
      return { ...syntax, name: `uu${syntax.span.start}_` };
    if (syntax.kind === 'typed') return { ...syntax, term: strip(syntax.term, isRepeated) };
    if (syntax.kind !== 'application') return syntax;
    const { fn, arg } = syntax;
    if (fn.kind !== 'application' || !isAlias(fn.fn) || arg.kind !== 'name')
      return { ...syntax, fn: strip(fn, isRepeated), arg: strip(arg, isRepeated) };
    const pattern = strip(fn.arg, true);
    body = applied({ kind: 'lambda', pattern: arg, body, span: right.span }, [pattern], right.span);
    return pattern;
  };
  const plain = strip(left, false);
  return applied(equals, [plain, body], span);
}
