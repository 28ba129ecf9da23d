/** A fault in the user's setup, not in the plugin. The message says all that they need. */
export class SetupError extends Error {
  constructor(message: string) {
    super(message);
    // ESLint prints the stack of whatever is thrown, and its frames would bury the advice.
    this.stack = message;
  }
}
