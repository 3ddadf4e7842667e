/** Scrambles an SMT-LIB or TIP script. */
import { BUILTINS } from '../../prover/languages/smtlib/builtins.ts';
import {
  datatypeGroup,
  type DatatypeSyntax,
  singleDatatype,
} from '../../prover/languages/smtlib/datatypes.ts';
import {
  functionDeclaration,
  functionDefinition,
  functionGroup,
} from '../../prover/languages/smtlib/functions.ts';
import { goalOf } from '../../prover/languages/smtlib/goal.ts';
import { readScript } from '../../prover/languages/smtlib/script.ts';
import {
  type Expression,
  type List,
  parse,
  symbolOf,
  written,
} from '../../prover/languages/smtlib/syntax.ts';
import { theoryOf } from '../../prover/languages/smtlib/theories.ts';
import type { Chance } from './chance.ts';

interface Command {
  readonly text: string;
  /** Those that declare what it mentions. */
  readonly needs: readonly Command[];
}

interface Declared {
  readonly name: string;
  /** A sort and a function may share a symbol. */
  readonly by: Command[];
}

/** The commands that state the problem. The others speak to a solver, and nothing is moved past them. */
const STATING = /^(declare-|define-|assert|prove$)/;
const SYNTAX = new Set('_ ! @ as is let match case default forall exists lambda par Int Bool'.split(' '));

export function scrambleSmtlib(path: string, source: string, chance: Chance): string {
  const goalPlaces = readScript(path, source).checks.map((check) => goalOf(check)?.place);
  const declared = new Map<string, Declared>();
  const lines: string[] = [];
  let run: Command[] = [];
  let goal: Command[] = [];
  // Any negated assertion that came after the goal could be taken for it.
  const endRun = (): void => {
    lines.push(...[...chance.shuffled(run, ({ needs }) => needs), ...goal].map(({ text }) => text));
    [run, goal] = [[], []];
  };
  for (const command of parse(path, source) as readonly List[]) {
    const { line, column } = command.place;
    if (STATING.test(keywordOf(command))) {
      const isGoal = goalPlaces.some((place) => line === place?.line && column === place.column);
      (isGoal ? goal : run).push(renamed(withGroupShuffled(command, chance), declared, chance));
    } else {
      endRun();
      lines.push(written(command));
    }
  }
  endRun();
  return lines.map((line) => `${line}\n`).join('');
}

function keywordOf(command: List): string {
  return symbolOf(command.items[0]);
}

/** Adds to `declared`. A symbol that is neither declared nor the language's is a variable of this command. */
function renamed(command: List, declared: Map<string, Declared>, chance: Chance): Command {
  const own = declaredBy(command).map((each) => symbolOf(each));
  for (const symbol of own) if (!declared.has(symbol)) declared.set(symbol, { name: chance.word(), by: [] });
  const needs: Command[] = [];
  const variables = new Map<string, string>();
  const rename = (symbol: string): string => {
    const known = declared.get(symbol);
    needs.push(...(known?.by ?? []));
    if (SYNTAX.has(symbol)) return symbol;
    if (known) return known.name;
    if (symbol.startsWith('is-') && declared.has(symbol.slice(3))) return `is-${rename(symbol.slice(3))}`;
    if (BUILTINS.has(symbol) || theoryOf(symbol) || /^-\d+$/.test(symbol)) return symbol;
    if (!variables.has(symbol)) variables.set(symbol, chance.word());
    return variables.get(symbol) as string;
  };
  const visit = (part: Expression): Expression => {
    if (part.kind === 'list') return { ...part, items: part.items.map(visit) };
    return part.kind === 'symbol' ? { ...part, text: rename(part.text) } : part;
  };
  const [keyword, ...operands] = command.items;
  const result = { text: written({ ...command, items: [keyword, ...operands.map(visit)] }), needs };
  for (const symbol of own) declared.get(symbol)?.by.push(result);
  return result;
}

function declaredBy(command: List): readonly Expression[] {
  switch (keywordOf(command)) {
    case 'declare-sort':
    case 'define-sort':
    case 'declare-const':
    case 'define-const':
      return [command.items[1]];
    case 'declare-datatype':
      return singleDatatype(command).flatMap(membersOf);
    case 'declare-datatypes':
      return datatypeGroup(command).flatMap(membersOf);
    case 'declare-fun':
      return [functionDeclaration(command).symbol];
    case 'define-fun':
    case 'define-fun-rec':
      return [functionDefinition(command).symbol];
    case 'define-funs-rec':
      return functionGroup(command).map(({ symbol }) => symbol);
    default:
      return [];
  }
}

function membersOf({ symbol, constructors }: DatatypeSyntax): Expression[] {
  return [
    symbol,
    ...constructors.flatMap((each) => [each.symbol, ...each.fields.map(({ selector }) => selector)]),
  ];
}

/** Reorders the functions or datatypes that one command defines together. */
function withGroupShuffled(command: List, chance: Chance): List {
  if (!['define-funs-rec', 'declare-datatypes'].includes(keywordOf(command))) return command;
  const [keyword, heads, bodies] = command.items as readonly [Expression, List, List];
  const order = chance.shuffled([...bodies.items.keys()]);
  const reordered = (list: List): List => ({ ...list, items: order.map((i) => list.items[i]) });
  // The older syntax has the sort parameters where the standard has a heading for each datatype.
  const hasHeadings = heads.items.some(({ kind }) => kind === 'list');
  return { ...command, items: [keyword, hasHeadings ? reordered(heads) : heads, reordered(bodies)] };
}
