/**
 * Remembers the results of the last `capacity` distinct calls, told apart by their arguments as JSON.
 * A call that throws, as a cancelled one does, leaves nothing behind.
 */
export function memoise<Arguments extends unknown[], Result>(
  capacity: number,
  compute: (...args: Arguments) => Result,
): (...args: Arguments) => Result {
  const results = new Map<string, Result>();
  return (...args) => {
    const key = JSON.stringify(args);
    const result = results.has(key) ? results.get(key)! : compute(...args);
    results.delete(key);
    results.set(key, result);
    if (results.size > capacity) results.delete(results.keys().next().value!);
    return result;
  };
}
