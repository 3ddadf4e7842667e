/** Why no text is written for a proof. The message completes "It is left as it is: …". */
export class Refusal extends Error {}

export function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
