// The config of a timed ESLint process. As the process ends, it writes what it used to the parent's extra pipe.
import fs from "node:fs";
import { configOf } from "./setups.js";

process.on("exit", () => fs.writeSync(3, JSON.stringify(process.resourceUsage())));

export default await configOf(process.env.BENCH_SETUP, process.cwd());
