/** A proof that stands by itself: its definitions, its lemmas and their derivations, as one text. */
import type { Program } from '../program.ts';
import { decode, encode } from '../library/encoding.ts';
import type { Assumption } from '../report.ts';
import { isInterned, type Term } from '../trusted/logic/terms.ts';
import { insist, isInternedType, Rejection, type Type } from '../trusted/logic/types.ts';
import { declaredBy, type Move, type Transcript } from '../trusted/transcript.ts';

const HEADING = 'Zeno certificate';
const VERSION = 1;
/** The nodes of a term and of all its types, written out. No more could be shown, or checked by Isabelle. */
const LARGEST_TERM = 5_000_000;

export interface Label {
  /** The name as the user writes it. */
  readonly text: string;
  /** It is from the language's own library. */
  readonly isStandard: boolean;
}

/** A transcript, with the user's name for each name that it declares. */
export interface Part extends Transcript {
  readonly labels: Readonly<Record<string, Label>>;
}

/** Only the transcripts can be checked. The rest is for reading. */
export interface Development {
  /** Null for definitions alone. */
  readonly property: string | null;
  /** In the language of the source. */
  readonly statement: string;
  readonly assumptions: readonly Assumption[];
  /** Its goal is the property. */
  readonly claim: Part;
  /** Its goals say that the property reaches no crash, where that took a proof. */
  readonly safety?: Part;
}

export function partOf(program: Program, transcript: Transcript): Part {
  const labels = transcript.moves.flatMap(declaredBy).flatMap((declared) => {
    const name = declared.replace(/^type /, '');
    if (!name.includes('.') || /^(case|domain) /.test(name)) return [];
    const { label, place } = program.origin(name);
    return [[declared, { text: label, isStandard: place === undefined }] as const];
  });
  return { ...transcript, labels: Object.fromEntries(labels) };
}

export function writeDevelopment(development: Development): string {
  return `${HEADING} ${VERSION}\n${encode(development, true)}\n`;
}

/** The text may be forged. Each declaration in the result has the shape that the kernel expects, and nothing more is promised. */
export function readDevelopment(text: string): Development {
  const [heading, ...rest] = text.split(/\r?\n/);
  insist(heading.startsWith(`${HEADING} `), 'this is not a certificate');
  insist(heading === `${HEADING} ${VERSION}`, 'this certificate is from a newer release of Zeno');
  try {
    const { property, statement, assumptions, claim, safety } = decode(
      rest.join('\n'),
      LARGEST_TERM,
    ) as Development;
    const isReadable = assumptions.every(({ kind, text }) => isText(kind) && isText(text));
    insist((property === null || isText(property)) && isText(statement) && isReadable, 'it is malformed');
    return {
      property,
      statement,
      assumptions,
      claim: readPart(claim),
      safety: safety === undefined ? undefined : readPart(safety),
    };
  } catch (error) {
    throw new Rejection(
      `this certificate is damaged${error instanceof Rejection ? `: ${error.message}` : ''}`,
    );
  }
}

function readPart({ moves, goals, roots, labels }: Part): Part {
  const isLabelled = Object.values(labels).every(({ text }) => isText(text));
  insist(
    moves.every(isWellFormed) && goals.every(Number.isInteger) && roots.every(isText) && isLabelled,
    'it is malformed',
  );
  return { moves: moves.map(withNumbers), goals, roots, labels };
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isVariable = (term: Term): boolean => isInterned(term) && term.kind === 'variable';
const isTypeVariable = (type: Type): boolean => isInternedType(type) && type.kind === 'variable';

function isNamed({
  name,
  typeParams,
}: {
  readonly name: string;
  readonly typeParams: readonly Type[];
}): boolean {
  return isText(name) && typeParams.every(isTypeVariable);
}

function isWellFormed(move: Move, index: number): boolean {
  if ('uses' in move && !move.uses.every((used) => Number.isInteger(used) && used >= 0 && used < index))
    return false;
  if ('group' in move && move.group.length === 0) return false;
  switch (move.kind) {
    case 'integers':
      return isText(move.sort.name);
    case 'datatypes':
      return move.group.every(
        (each) =>
          each.kind === 'datatype' &&
          isNamed(each) &&
          each.constructors.every(({ name, fields }) => isText(name) && fields.every(isInternedType)),
      );
    case 'constant':
      return isNamed(move.constant) && isInternedType(move.constant.type);
    case 'functions':
      return move.group.every(
        (each) => isNamed(each) && each.params.every(isVariable) && isInterned(each.body),
      );
    case 'predicates':
      return (
        move.group.every((each) => isNamed(each) && isInternedType(each.type)) &&
        move.rules.every(
          (rule) => rule.variables.every(isVariable) && [...rule.premises, rule.conclusion].every(isInterned),
        )
      );
    case 'assume':
      return isInterned(move.assumed.formula) && isText(move.assumed.kind) && isText(move.assumed.text);
    case 'prove':
      return isInterned(move.statement);
    case 'termination':
      return isText(move.name);
    case 'congruence':
      return isText(move.name) && isInterned(move.congruence.condition);
  }
}

/** The bounds of a sort are written as text. */
function withNumbers(move: Move): Move {
  if (move.kind !== 'integers') return move;
  const { name, range } = move.sort;
  const max = range?.max === undefined ? {} : { max: BigInt(range.max) };
  return {
    kind: 'integers',
    sort: { kind: 'integers', name, ...(range && { range: { min: BigInt(range.min), ...max } }) },
  };
}
