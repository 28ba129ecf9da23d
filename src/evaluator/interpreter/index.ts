import { compileClass } from "./classes.js";
import type { Compilers } from "./compilers.js";
import { compileExpression } from "./expressions.js";
import { compileFunction, compileMethod } from "./functions.js";
import { outerReader } from "./outer-variables.js";
import { compileStatement } from "./statements.js";

export const COMPILERS: Compilers = {
  expression: compileExpression,
  statement: compileStatement,
  function: compileFunction,
  method: compileMethod,
  class: compileClass,
  outerReader,
};
