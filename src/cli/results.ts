import type { ESLint, Linter } from "eslint";

export type Messages = Pick<ESLint.LintResult, "messages" | "suppressedMessages">;

export function isError({ severity }: Linter.LintMessage): boolean {
  return severity === 2;
}

/** A file's result, in the shape that ESLint gives to its formatters. */
export function resultOf(filePath: string, source: string, given: Partial<Messages>): ESLint.LintResult {
  const { messages = [], suppressedMessages = [] } = given;
  const errorCount = messages.filter(isError).length;
  return {
    filePath,
    messages,
    suppressedMessages,
    errorCount,
    fatalErrorCount: messages.filter(({ fatal }) => fatal).length,
    warningCount: messages.length - errorCount,
    // No rule has an automatic fix.
    fixableErrorCount: 0,
    fixableWarningCount: 0,
    ...(messages.length > 0 && { source }),
    usedDeprecatedRules: [],
  };
}

/** What `--quiet` shows. */
export function errorsOnly(results: readonly ESLint.LintResult[]): ESLint.LintResult[] {
  return results
    .filter(({ errorCount }) => errorCount > 0)
    .map((result) => ({
      ...result,
      messages: result.messages.filter(isError),
      suppressedMessages: result.suppressedMessages.filter(isError),
      warningCount: 0,
    }));
}

export function countOf(results: readonly ESLint.LintResult[], key: "errorCount" | "warningCount"): number {
  return results.reduce((sum, result) => sum + result[key], 0);
}
