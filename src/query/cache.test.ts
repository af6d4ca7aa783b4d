import { expect, test } from 'vitest';
import { Cache } from './cache';

test('the result least recently used goes first, and one too large is never kept', () => {
  const cache = new Cache(2500);
  const long = 'x'.repeat(1000);
  cache.set('a', long);
  cache.set('b', long);
  cache.get('a');
  cache.set('c', long);
  cache.set('d', { digits: long.repeat(3) });
  expect(['a', 'b', 'c', 'd'].map((key) => cache.get(key))).toEqual([long, undefined, long, undefined]);
});

test('a computation that fails leaves nothing, and one that ends is not repeated', async () => {
  const cache = new Cache();
  await expect(cache.remember('key', () => Promise.reject(new Error('cancelled')))).rejects.toThrow(
    'cancelled',
  );
  expect(await cache.remember('key', async () => 1)).toBe(1);
  expect(await cache.remember('key', async () => 2)).toBe(1);
});

test('quick results push out only one another', () => {
  const cache = new Cache(64_000);
  const long = 'x'.repeat(900);
  cache.set('slow', long, 5000);
  for (let i = 0; i < 200; i++) cache.set(`quick ${i}`, long, 5);
  expect(['slow', 'quick 197', 'quick 199'].map((key) => cache.get(key))).toEqual([long, undefined, long]);
});
