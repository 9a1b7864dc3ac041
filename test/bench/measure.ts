const BATCH_MILLISECONDS = 2;
const WARM_UP_MILLISECONDS = 500;
const BATCHES = 301;

/**
 * The median time of one call in microseconds, after a warm-up. Calls are timed in batches that are long beside the
 * clock's tick. `call` gets a running count, with which to vary its input, and its result is kept from the optimizer.
 */
export function medianMicroseconds(call: (count: number) => unknown): number {
  const kept: unknown[] = [];
  let count = 0;
  const timeBatch = (size: number): number => {
    const start = performance.now();
    for (let i = 0; i < size; i++) kept[0] = call(count++);
    return performance.now() - start;
  };

  let size = 1;
  for (let elapsed = 0; elapsed < WARM_UP_MILLISECONDS;) {
    const milliseconds = timeBatch(size);
    if (milliseconds < BATCH_MILLISECONDS) size *= 2;
    elapsed += milliseconds;
  }
  const times = Array.from({ length: BATCHES }, () => (1000 * timeBatch(size)) / size);
  return times.toSorted((a, b) => a - b)[(BATCHES - 1) / 2];
}
