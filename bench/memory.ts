// Prints the most memory, in bytes, that one call adds. It needs a process of its own, with --expose-gc.
import { GCProfiler, getHeapStatistics } from "node:v8";
import { built } from "./built";
import { SCALED } from "./inputs";

function inUse(): number {
  const { used_heap_size: heap, external_memory: external } = getHeapStatistics();
  return heap + external;
}

const id = process.argv[2] as keyof typeof SCALED;
const args = SCALED[id](Number(process.argv[3]));
built(id)(...SCALED[id](1000));
// The second collection frees what the first has only marked.
globalThis.gc?.();
globalThis.gc?.();

const profiler = new GCProfiler();
const before = inUse();
profiler.start();
built(id)(...args);
const after = inUse();
const beforeCollections = profiler
  .stop()
  .statistics.map(({ beforeGC: { heapStatistics } }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory);
console.log(Math.max(after, ...beforeCollections) - before);
