import { on } from "node:events";
import os from "node:os";
import { Worker } from "node:worker_threads";
import { cached } from "../../utils/caches.js";
import type { Task } from "../discovery/select.js";
import { sizeOf } from "../file-kinds.js";
import type { Options } from "../options.js";
import { displayPath } from "../paths.js";
import type { Progress } from "../progress.js";
import type { Outcome } from "./check-file.js";
import { checkTask, combined, failureOf } from "./check-task.js";
import type { WorkerMessage } from "./worker.js";

/** A program of more files than this takes seconds to load. */
const MANY_FILES = 50;

// Work is estimated in bytes of source. A worker loads and warms up TypeScript for itself, which takes seconds.
const WORK_OF_LOADING = 100_000;
const WORK_THAT_REPAYS_A_WORKER = 1_000_000;

// A program's types take far more memory than its text.
const MEMORY_OF_A_WORKER = 700_000_000;
const MEMORY_PER_BYTE = 100;

/** Checks every task: in turn in this thread, or side by side in workers. */
export async function checkAll(
  tasks: readonly Task[],
  concurrency: Options["concurrency"],
  progress: Progress,
): Promise<Outcome> {
  const total = tasks.reduce((sum, { setups }) => sum + setups.size, 0);
  let started = 0;
  const onFile = (file: string): void => progress.show(`[${++started}/${total}] ${displayPath(file)}`);
  const onTask = ({ batch }: Task): void =>
    progress.show(`[${started + 1}/${total}] Loading types`, batch.rootNames.length > MANY_FILES);

  const threads = Math.min(
    tasks.length,
    concurrency === "auto" ? threadsFor(tasks.map(workOf), machine()) : concurrency,
  );
  if (threads <= 1) {
    const outcomes = tasks.map((task) => {
      onTask(task);
      return checkTask(task, onFile);
    });
    return combined(outcomes);
  }

  // The largest go first, so that no worker starts one as the others finish.
  const waiting = tasks.toSorted((a, b) => workOf(a) - workOf(b));
  const outcomes: Outcome[] = [];
  async function workOff(): Promise<void> {
    let worker: Worker | undefined;
    for (let task = waiting.pop(); task; task = waiting.pop()) {
      worker ??= new Worker(new URL("./worker.js", import.meta.url));
      onTask(task);
      try {
        outcomes.push(await checkIn(worker, task, onFile));
      } catch (error) {
        // The worker has ended, most likely for lack of memory.
        outcomes.push(failureOf(task, error));
        worker = undefined;
      }
    }
    await worker?.terminate();
  }
  await Promise.all(Array.from({ length: threads }, workOff));
  return combined(outcomes);
}

async function checkIn(worker: Worker, task: Task, onFile: (file: string) => void): Promise<Outcome> {
  worker.postMessage(task);
  for await (const [message] of on(worker, "message", { close: ["exit"] }) as AsyncIterable<[WorkerMessage]>) {
    if (typeof message !== "string") return message;
    onFile(message);
  }
  throw new Error("Its worker ended early");
}

interface Machine {
  readonly cores: number;
  readonly freeMemory: number;
}

/** As many threads as the cores and the memory allow, and the work beside the largest project repays. */
export function threadsFor(works: readonly number[], { cores, freeMemory }: Machine): number {
  const [largest = 0, ...others] = works.toSorted((a, b) => b - a);
  const repaid = 1 + others.reduce((sum, work) => sum + work, 0) / WORK_THAT_REPAYS_A_WORKER;
  const fitting = freeMemory / (MEMORY_OF_A_WORKER + largest * MEMORY_PER_BYTE);
  return Math.max(1, Math.floor(Math.min(cores, repaid, fitting)));
}

function machine(): Machine {
  // Unlike `os.freemem`, this knows the limit of a container.
  return { cores: os.availableParallelism(), freeMemory: process.availableMemory() };
}

const workOf = cached(({ batch }: Task) => batch.rootNames.reduce((sum, file) => sum + sizeOf(file), WORK_OF_LOADING));
