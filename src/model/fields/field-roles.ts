import { namesOwnId } from "../../conventions/field-names.js";

export function isOwnId(name: string): boolean {
  return namesOwnId(name) ?? false;
}

export const isOwnKey = isOwnId;
