// Loaded into a timed process. As the process ends, it writes what it used to the parent's extra pipe.
const { writeSync } = process.getBuiltinModule("node:fs");

if (process.getBuiltinModule("node:worker_threads").isMainThread)
  process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));
