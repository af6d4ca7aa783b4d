/** A term of a cycle index as JSON. Joining strings would cost more than computing the term, so it is put together in bytes. */
import type { LooseMonomial } from '../../math/cycles/cycle-index';

const ZERO = '0'.charCodeAt(0);
const decoder = new TextDecoder();
let bytes = new Uint8Array(1024);

/** Each `put` writes at a place in `bytes`, and returns the next place. */
function putText(at: number, text: string): number {
  for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  return at + text.length;
}

function putNumber(at: number, value: number | bigint): number {
  if (typeof value === 'bigint' || value >= 1e9) return putText(at, String(value));
  let end = at + 1;
  for (let power = 10; power <= value; power *= 10) end++;
  for (let place = end - 1, rest = value | 0; place >= at; place--, rest = (rest / 10) | 0)
    bytes[place] = ZERO + (rest % 10);
  return end;
}

/** Room for the punctuation of one factor and its two numbers, which are below 2⁶⁴. */
const FACTOR_BYTES = 48;

/** @example termJson({ size: 3n, cycles: [{ length: 2, count: 1n }] }) // '{"size":"3","cycles":[["2","1"]]}' */
export function termJson({ size, cycles }: LooseMonomial): string {
  if (bytes.length < FACTOR_BYTES * cycles.length) bytes = new Uint8Array(2 * FACTOR_BYTES * cycles.length);
  let at = 0;
  for (let i = 0; i < cycles.length; i++) {
    at = putNumber(putText(at, i ? ',["' : '["'), cycles[i].length);
    at = putText(putNumber(putText(at, '","'), cycles[i].count), '"]');
  }
  return `{"size":"${size}","cycles":[${decoder.decode(bytes.subarray(0, at))}]}`;
}
