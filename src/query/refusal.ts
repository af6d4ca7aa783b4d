/** A query that will not be answered. Its message names the parameter, what is wrong, and what is accepted. */
export class Refusal extends Error {
  constructor(
    readonly parameter: string,
    readonly reason: string,
    /** Where in the parameter's text the fault lies, from 0. */
    readonly offset?: number,
  ) {
    super(`${parameter}: ${reason}`);
  }
}

/** Runs `read`, and hands back a refusal as a value. */
export function attempt<T>(read: () => T): T | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
