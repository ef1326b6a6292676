/** The item at an index that the caller knows to exist. */
export function at<T>(list: ArrayLike<T>, index: number): T {
  const item = list[index];
  if (item === undefined) throw new RangeError(`No item ${index} among ${list.length}`);
  return item;
}

/** `make(0)` … `make(count − 1)`. */
export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Neumaier's compensated sum, so that a thousand large sizes still cancel to within 1e-9 mm. */
export function sum(values: Iterable<number>): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return total + lost;
}

export function keysOf<T extends object>(record: T): (keyof T & string)[] {
  return Object.keys(record) as (keyof T & string)[];
}

export function mapValues<Key extends string, From, To>(
  record: Readonly<Record<Key, From>>,
  change: (value: From, key: Key) => To,
): Record<Key, To> {
  return Object.fromEntries(keysOf(record).map((key) => [key, change(record[key], key)])) as Record<Key, To>;
}

/** Bounds what is remembered in vain of a list that has no repeats. */
const MAX_SHARED = 4096;

/** Like `map`, but equal items may share one result. */
export function mapShared<Item, Result extends object>(items: readonly Item[], make: (item: Item) => Result): Result[] {
  const made = new Map<Item, Result>();
  return items.map((item) => {
    const known = made.get(item);
    if (known) return known;
    const result = make(item);
    if (made.size < MAX_SHARED) made.set(item, result);
    return result;
  });
}
