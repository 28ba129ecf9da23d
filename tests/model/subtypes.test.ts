import path from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { directSubtypesOf } from "../../src/analysis/classes/subtypes.js";
import { projectOf } from "../../src/utils/project.js";
import { parseSettings } from "../../src/utils/settings.js";
import { createProgram, ROOT } from "../support/programs.js";

/** `other.ts` declares types under the names that the cases use as aliases. */
function subtypesOfShape(files) {
  const program = createProgram({
    "shape.ts": "export class Shape {}\nexport default Shape;",
    "other.ts": "export class Figure {}\nexport class Shape {}\nexport class Stranger extends Shape {}",
    ...files,
  });
  const shape = program.getSourceFile(path.join(ROOT, "shape.ts")).statements.find(ts.isClassDeclaration);
  return directSubtypesOf(projectOf(program, parseSettings(undefined)), shape).map(({ name }) => name.text);
}

describe("directSubtypesOf", () => {
  it.each([
    ["its name", `import { Shape } from "./shape.js"; export class Circle extends Shape {}`],
    ["`implements`", `import { Shape } from "./shape.js"; export class Circle implements Shape {}`],
    ["a renamed import", `import { Shape as Figure } from "./shape.js"; export class Circle extends Figure {}`],
    ["a default import", `import Figure from "./shape.js"; export class Circle extends Figure {}`],
    ["a namespace", `import * as shapes from "./shape.js"; export class Circle extends shapes.Shape {}`],
    ["a constant", `import { Shape } from "./shape.js"; const Figure = Shape; export class Circle extends Figure {}`],
  ])("finds a class that reaches it through %s", (_, code) => {
    expect(subtypesOfShape({ "circle.ts": code })).toEqual(["Circle"]);
  });

  it.each([
    ["a renamed export", `export { Shape as Figure } from "./shape.js";`, "{ Figure }"],
    ["an exported constant", `import { Shape } from "./shape.js"; export const Figure = Shape;`, "{ Figure }"],
    ["a default export", `export { default } from "./shape.js";`, "Figure"],
  ])("finds a class that reaches it through %s with the name of another class", (_, code, imported) => {
    const circle = `import ${imported} from "./Figure.js"; export class Circle extends Figure {}`;
    expect(subtypesOfShape({ "Figure.ts": code, "circle.ts": circle })).toEqual(["Circle"]);
  });

  it("lists them in the order of their files, however each names it", () => {
    const named = (name) => `import { Shape } from "./shape.js"; export class ${name} extends Shape {}`;
    const aliased = `import Base from "./shape.js"; export class B extends Base {}`;
    expect(subtypesOfShape({ "c.ts": named("C"), "b.ts": aliased, "a.ts": named("A") })).toEqual(["A", "B", "C"]);
  });
});
