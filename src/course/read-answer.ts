/** Reads what a student types. Each reader gives undefined for text that it does not understand. */
import { cycleType, type CycleType } from '../math/cycles/cycle-type';
import { identity, type Permutation } from '../math/groups/permutation';
import { factorial } from '../math/numbers/arithmetic';
import { fraction, type Fraction } from './fraction';

/** Reads 1234, 1,234, 1 234, 40.5, 81/2, 2^12 and 4!, exactly. */
export function readNumber(text: string): Fraction | undefined {
  const plain = text.trim().replace(/(?<=\d)[,\s](?=\d{3}(?!\d))/g, '');
  if (/^\d{1,3}\s*!$/.test(plain)) return fraction(factorial(parseInt(plain)));
  const [, first, sign, second] = /^(\d{1,60})(?:\s*([./^])\s*(\d{1,60}))?$/.exec(plain) ?? [];
  if (!first) return undefined;
  if (sign === '.') return fraction(BigInt(first + second), 10n ** BigInt(second.length));
  if (sign === '/') return BigInt(second) ? fraction(BigInt(first), BigInt(second)) : undefined;
  if (sign === '^') return second.length <= 3 ? fraction(BigInt(first) ** BigInt(second)) : undefined;
  return fraction(BigInt(first));
}

/** Reads f1^2 f2, f_{1}^{2}*f_{2} and f₁²f₂. Books differ on the letter, so any will do. */
export function readMonomial(text: string): CycleType | undefined {
  const plain = text
    .replace(/[⁰¹²³⁴-⁹]+/g, '^$&')
    .normalize('NFKC')
    .replace(/[_{}()]/g, '');
  const factor = /[a-z]\s*([1-9]\d{0,2})(?:\s*\^\s*(\d{1,3}))?/gi;
  const factors = [...plain.matchAll(factor)];
  if (!factors.length || /[^\s*·×.]/.test(plain.replace(factor, ''))) return undefined;
  return cycleType(factors.map(([, length, count = '1']) => ({ length: +length, count: BigInt(count) })));
}

/** Reads (1 2)(3 4), (1,2)(3,4) and (12)(34) on up to nine points, and e or () for the identity. */
export function readCycles(text: string, points: number): Permutation | undefined {
  const images = [...identity(points)];
  if (/^\s*(e|id|identity|\(\s*\))\s*$/i.test(text)) return images;
  const plain = text.replace(/[\s,]/g, '');
  const written = (plain.match(/\d/g) ?? []).map(Number);
  const sound = new Set(written).size === written.length && written.every((point) => point <= points);
  if (!sound || !/^(\([1-9]+\))+$/.test(plain)) return undefined;
  for (const cycle of plain.match(/\d+/g)!)
    [...cycle].forEach((point, i) => (images[+point - 1] = +cycle[(i + 1) % cycle.length] - 1));
  return images;
}
