import { wordsOf } from "../../utils/text.js";
import type { Relation } from "./relations.js";

/** All boards of a game have one size, and so has every `mat4`. */
export function comparesFixedShapes({ name }: Relation): boolean {
  return /^(are |is )?(same )?(boards?|grids?|(mat|vec) ?\d)( are)?( equals?)?$/.test(wordsOf(name).join(" "));
}
