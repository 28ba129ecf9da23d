import type { Doubt, Suggestion } from "../../utils/findings.js";
import type { MessageId, SUGGESTIONS } from "./messages.js";

/** What is wrong with a comparator, apart from where that is reported. */
export interface Description {
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, unknown>>;
  readonly suggest?: readonly Suggestion<keyof typeof SUGGESTIONS>[];
  readonly doubt?: Doubt | undefined;
  /** For a function that would be sound as something else, such as a distance: what it does in place of ordering. */
  readonly behaviour?: string | undefined;
}

export const ANSWERS_YES_OR_NO = "returns a boolean";
