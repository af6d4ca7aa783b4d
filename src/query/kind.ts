import { TooLarge } from '../math/too-large';
import type { Context } from './context';
import type { Link } from './link';
import { readValues, withControl, type Parameters, type Values } from './parameters';
import { Refusal } from './refusal';

/** One value of `q`: what it takes, how it is computed, and what `eval` prints of it. */
export interface Kind<P extends Parameters = Parameters, Result = unknown> {
  parameters: P;
  /** Throws a `Refusal` for values that do not go together or are past a limit. It must be instant. */
  check?(values: Values<P>): void;
  /** Hands the work to tasks. It runs on the page's main thread, so it computes nothing long itself. */
  evaluate(values: Values<P>, context: Context<Result>): Promise<Result>;
  /** The public JSON. A field that is too long to hold may be an async iterable of pieces of JSON text. */
  fields(result: Result, values: Values<P>, context: Context): object | Promise<object>;
}

/** A link that has been read and found acceptable. */
export interface Query<P extends Parameters = Parameters, Result = unknown> {
  values: Values<P>;
  /** Equal for links that ask for the same computation. */
  key: string;
  evaluate(context: Context<Result>): Promise<Result>;
}

/** @throws Refusal */
export function readQuery<P extends Parameters, Result>(kind: Kind<P, Result>, link: Link): Query<P, Result> {
  const values = readValues(kind.parameters, link);
  try {
    kind.check?.(values);
  } catch (error) {
    throw withControl(error, kind.parameters);
  }
  const essential = Object.entries(values).filter(([name]) => !kind.parameters[name].cosmetic);
  let key: string | undefined;
  return {
    values,
    // Made when it is asked for, since a value may be a whole file.
    get key() {
      return (key ??= JSON.stringify([link.q.trim().toLowerCase(), essential]));
    },
    evaluate: (context) =>
      kind.evaluate(values, context).catch((error: unknown) => {
        // A kernel knows no names, so its limit is laid to the first parameter that sets a size.
        const blamed = ['group', 'm', 'n'].find((name) => name in link) ?? 'q';
        throw withControl(
          error instanceof TooLarge ? new Refusal(blamed, `${error.message}.`) : error,
          kind.parameters,
        );
      }),
  };
}
