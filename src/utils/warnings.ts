/** The type of the process warning that says that some code was not checked. */
export const FAILURE_WARNING = "ComparisonWarning";

/** Throwing would end ESLint's run, and a report would fail a build for a shortcoming of ours. */
export function warnNotChecked(message: string, cause?: unknown): void {
  process.emitWarning(Object.assign(new Error(message, { cause }), { name: FAILURE_WARNING }));
}
