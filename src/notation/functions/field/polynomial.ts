/** Parsing a polynomial over GF(2^n), straight to its values at all the elements. */
import * as p from 'peberminta';
import type { BinaryField } from '../../../math/fields/binary-field';
import { located, parseText, type TextParser, token } from '../../parsing';
import { TextError } from '../../text-error';
import { Misfit } from '../faults';
import { rowsOf } from '../shape';

type Values = number[];

const OPEN = token(/[({]/);
const CLOSE = token(/[)}]/);
const POWER = token(/\^|\*\*/);
const SUPERSCRIPT = p.map(token(/⁻?[⁰¹²³⁴-⁹]+/), (digits) =>
  BigInt(digits.normalize('NFKC').replace('−', '-')),
);
/** What papers and algebra systems call the generator: g, α, Sage's z6 or z_{6}, GAP's Z(2^6). */
const GENERATOR = /Z\(2\^\d+\)|z_?\d+|z_\{\d+\}|\\(?:alpha|omega)|[gauwzαω]/;
const ACCEPTED = 'A polynomial has x, the generator g, hex constants, + * / ^ and Tr(…), as in x^3 + g*x^24.';
/** Far more than any exponent needs, and small enough to raise at once. */
const MOST_EXPONENT = 1024n;

/** An exponent such as `3`, `-1`, `{10}` or `(2^3 + 1)`. */
const EXPONENT: TextParser<bigint> = p.recursive(() => {
  const sum = p.leftAssoc2(
    product,
    p.map(token(/[-+]/), (sign) => (a: bigint, b: bigint) => (sign === '+' ? a + b : a - b)),
    product,
  );
  const atom = p.first(
    p.map(token(/\d{1,30}/), (digits) => BigInt(digits)),
    p.middle(OPEN, sum, CLOSE),
  );
  return p.ab(token(/-?/), atom, (minus, value) => (minus ? -value : value));
});
const raised = p.ab(EXPONENT, p.option(located(p.right(POWER, EXPONENT)), undefined), (base, exponent) => {
  if (!exponent) return base;
  if (exponent.value >= 0n && exponent.value <= MOST_EXPONENT && base <= MOST_EXPONENT && base >= 0n)
    return base ** exponent.value;
  throw new TextError(
    `A power inside an exponent takes numbers from 0 to ${MOST_EXPONENT}.`,
    exponent.offset,
  );
});
const product = p.leftAssoc2(
  raised,
  p.map(token(/\*/), () => (a: bigint, b: bigint) => a * b),
  raised,
);

/** The values f(0), f(1), … of a polynomial in x. */
export function valuesOfPolynomial(text: string, field: BinaryField): Values {
  const elements = rowsOf(field.degree);
  const constant = (value: number): Values => elements.map(() => value);
  const generators = new Set<string>();

  const generator = p.map(located(token(GENERATOR)), ({ value, offset }) => {
    const degree = Number(/(\d+)[)}]?$/.exec(value)?.[1] ?? field.degree);
    if (generators.add(value).size === 1 && degree === field.degree) return constant(field.root);
    throw new Misfit(
      { text: value, offset },
      `is not the generator of GF(2^${field.degree}) used here. Write every constant as a power of g.`,
    );
  });
  const number = p.map(located(token(/0x[\da-f]+|\d+/i)), ({ value, offset }) => {
    if (Number(value) < (/x/i.test(value) ? elements.length : 2)) return constant(Number(value));
    throw new Misfit(
      { text: value, offset },
      `is not an element. Write 0, 1, a power of g, or hex up to 0x${(elements.length - 1).toString(16)}.`,
    );
  });
  const bracketed = p.middle(
    OPEN,
    p.recursive(() => sum),
    CLOSE,
  );
  const trace = p.map(p.right(token(/tr(?:ace)?|\{tr(?:ace)?\}/i), bracketed), (values) =>
    values.map(field.trace),
  );
  const atom = p.first(
    trace,
    number,
    p.map(token(/[xX](?!\d)/), () => elements),
    generator,
    bracketed,
  );
  const factor = p.ab(atom, p.option(p.first(p.right(POWER, raised), SUPERSCRIPT), 1n), (values, exponent) =>
    exponent === 1n ? values : values.map((a) => field.power(a, exponent)),
  );
  const times = p.map(
    token(/[*·⋅/]|\\cdot|/),
    (sign) => (a: Values, b: Values) =>
      a.map((value, x) => field.multiply(value, sign === '/' ? field.power(b[x], -1n) : b[x])),
  );
  const term = p.leftAssoc2(factor, times, factor);
  const plus = p.map(token(/[-+⊕]/), () => (a: Values, b: Values) => a.map((value, x) => value ^ b[x]));
  const sum: TextParser<Values> = p.leftAssoc2(term, plus, term);

  return parseText(sum, text, ({ offset, found }) => {
    if (found) throw new Misfit({ text: found, offset }, `is out of place. ${ACCEPTED}`);
    throw new TextError(`The polynomial stops short. ${ACCEPTED}`, text.trimEnd().length);
  });
}
