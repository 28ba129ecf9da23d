import { parentPort } from "node:worker_threads";
import type { Task } from "../discovery/select.js";
import type { Outcome } from "./check-file.js";
import { checkTask } from "./check-task.js";

/** The name of each file as its check starts, and at last the outcome of the task. */
export type WorkerMessage = string | Outcome;

const send = (message: WorkerMessage): void => parentPort?.postMessage(message);

parentPort?.on("message", (task: Task) => send(checkTask(task, send)));
