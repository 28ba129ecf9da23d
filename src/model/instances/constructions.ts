import type ts from "typescript";
import { constructorOf } from "../../analysis/classes/hierarchy.js";
import { declaredNameOf, type Owner } from "../../analysis/classes/owners.js";
import { constructionsNamed } from "../../analysis/namesakes.js";
import type { Project } from "../../utils/project.js";

/** The project's `new` expressions that make exactly this class, under its own name. */
export function constructionsOf(project: Project, owner: Owner): ts.NewExpression[] {
  const namesakes = constructionsNamed(project, declaredNameOf(owner) ?? "");
  return namesakes.filter(({ expression }) => constructorOf(project, expression) === owner);
}
