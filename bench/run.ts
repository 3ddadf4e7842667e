/** Decides every problem of a session. */
import { errorRow, type Row, rowOf } from './rows.ts';
import { inOrder, type ProblemFile, type Session } from './session.ts';

function begin({ path, error, problems }: ProblemFile): AsyncIterable<Row> | Iterable<Row> {
  if (error !== null) return [errorRow(path, error)];
  return inOrder(problems.map(async ({ property, decide }) => rowOf(path, property.name, await decide())));
}

/** In the order of the sources, while later problems are being decided. */
export async function* runProblems(session: Session): AsyncGenerator<Row> {
  for await (const rows of inOrder(session.load().map((file) => file.then(begin)))) yield* rows;
}
