// The config of a timed ESLint process.
import { configOf } from "./setups.js";

export default await configOf(process.env.BENCH_SETUP, process.cwd());
