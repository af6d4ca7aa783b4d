/** About how many bytes a value of plain data takes. */
function weigh(value: unknown): number {
  if (typeof value === 'string') return 16 + value.length;
  if (typeof value === 'bigint') return 16 + value.toString(16).length / 2;
  if (typeof value !== 'object' || value === null) return 8;
  if (value instanceof Blob) return value.size;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  return Object.values(value).reduce((bytes: number, each) => bytes + weigh(each), 32);
}

/** Values within a budget of memory. Those least recently used go first. */
class Shelf {
  private readonly entries = new Map<string, { value: unknown; bytes: number }>();
  private bytes = 0;

  constructor(private readonly mostBytes: number) {}

  get(key: string): unknown {
    const entry = this.entries.get(key);
    if (this.entries.delete(key)) this.entries.set(key, entry!);
    return entry?.value;
  }

  set(key: string, value: unknown): void {
    const bytes = key.length + weigh(value);
    if (bytes > this.mostBytes) return;
    this.entries.set(key, { value, bytes });
    this.bytes += bytes;
    while (this.bytes > this.mostBytes) this.delete(this.entries.keys().next().value!);
  }

  delete(key: string): void {
    this.bytes -= this.entries.get(key)?.bytes ?? 0;
    this.entries.delete(key);
  }
}

/** Work this short is hardly noticed when it is done again. */
const QUICK_MS = 250;
const QUICK_SHARE = 1 / 32;

/** Finished results. The quick ones have a small budget of their own, so they neither pile up nor push out the slow. */
export class Cache {
  private readonly quick: Shelf;
  private readonly slow: Shelf;

  constructor(mostBytes: number = 64e6) {
    this.quick = new Shelf(mostBytes * QUICK_SHARE);
    this.slow = new Shelf(mostBytes);
  }

  get<T>(key: string): T | undefined {
    return (this.quick.get(key) ?? this.slow.get(key)) as T | undefined;
  }

  /** `ms` is how long the value took. */
  set(key: string, value: unknown, ms = Infinity): void {
    this.quick.delete(key);
    this.slow.delete(key);
    (ms < QUICK_MS ? this.quick : this.slow).set(key, value);
  }

  /** Only a computation that ends well is kept, so a cancelled one leaves nothing behind. */
  async remember<T>(key: string, compute: () => Promise<T>): Promise<T> {
    const known = this.get<T>(key);
    if (known !== undefined) return known;
    const began = Date.now();
    const value = await compute();
    this.set(key, value, Date.now() - began);
    return value;
  }
}
