import ts from "typescript";
import { projectIndex } from "../utils/project-index.js";
import { syntaxIndexOf } from "../utils/syntax-index.js";
import { calleeName } from "../utils/syntax.js";
import { namedFunctionsIn } from "./named-functions.js";

/** The project's functions and methods that go by a name. */
export const functionsNamed = projectIndex(
  (file) => namedFunctionsIn(file),
  ({ name, fromFactory }) => (fromFactory ? undefined : name),
);

/** The project's assignments to a member of a name, on any object. */
export const storesNamed = projectIndex(
  (file) => syntaxIndexOf(file).assignments,
  ({ left }) => (ts.isPropertyAccessExpression(left) ? left.name.text : undefined),
);

/** The project's `new` expressions for a class of a name. */
export const constructionsNamed = projectIndex((file) => syntaxIndexOf(file).constructions, calleeName);
