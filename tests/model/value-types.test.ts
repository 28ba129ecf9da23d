import { describe, expect, it } from "vitest";
import { returnsNewValue } from "../../src/libraries/library-types.js";
import { hasValueEquality } from "../../src/model/values/value-equality.js";
import { comparableOf, orderingTemplateOf, valueTypeOf } from "../../src/model/values/value-types.js";
import { projectOf } from "../../src/utils/project.js";
import { parseSettings } from "../../src/utils/settings.js";
import { createProgram, ROOT } from "../support/programs.js";

/** The project, and the last statement of the code with the type that it declares. */
function declared(code, { files, settings } = {}) {
  const project = projectOf(createProgram({ ...files, "file.ts": code }), parseSettings(settings));
  const node = project.program.getSourceFile(`${ROOT}/file.ts`).statements.at(-1);
  return { project, node, type: project.checker.getTypeAtLocation(node.name) };
}

function equalityOf(code, options) {
  const { project, type } = declared(code, options);
  return valueTypeOf(project, type)?.equals;
}

const BY_TIME = "$a.getTime() === $b.getTime()";

describe("valueTypeOf", () => {
  it.each([
    ["an alias of a nullable type", "type T = Date | null | undefined", BY_TIME],
    ["a subclass", "class T extends Date {}", BY_TIME],
    ["a branded intersection", 'type T = Date & { brand: "due" }', BY_TIME],
    ["a read-only view", "type T = Readonly<Date>", BY_TIME],
    [
      "VS Code's Uri",
      '/// <reference types="vscode" />\ntype T = import("vscode").Uri',
      "$a.toString() === $b.toString()",
    ],
    ["TypeScript's own Temporal", "type T = Temporal.PlainDate", "$a.equals($b)"],
    ["an abstract equality", "abstract class T { abstract equals(other: T): boolean }", "$a.equals($b)"],
    ["an arrow property", "class T { n = 0; eq = (other: T) => this.n === other.n }", "$a.eq($b)"],
    ["an array that declares an equality", "declare class T extends Array { equals(o: T): boolean }", "$a.equals($b)"],
    [
      "Effect's protocol",
      'import { Equal } from "effect";\ninterface T extends Equal.Equal {}',
      "Equal.equals($a, $b)",
    ],
    ["not a union of two value types", "type T = Date | RegExp", undefined],
    ["not Mongoose's schema type", 'type T = import("mongoose").Schema.Types.ObjectId', undefined],
    ["not an equals for a key code", "interface T { equals(code: number): boolean }", undefined],
    ["not an approximate equals", "interface T { equals(other: T, epsilon?: number): boolean }", undefined],
    ["not a private equals", "class T { n = 0; private equals(o: T) { return this.n === o.n; } }", undefined],
    ["not a class that extends itself", "class T extends T {}", undefined],
  ])("knows %s", (_name, code, expected) => {
    expect(equalityOf(code)).toBe(expected);
  });

  it("follows a renamed re-export", () => {
    const files = { "money.ts": 'export { default as Amount } from "decimal.js";' };
    expect(equalityOf('import { Amount } from "./money";\ntype T = Amount', { files })).toBe("$a.eq($b)");
  });

  it("finds a package in pnpm's layout", () => {
    const folder = "node_modules/.pnpm/@types+big.js@7.0.0/node_modules/@types/big.js";
    const files = { [`${folder}/index.d.ts`]: "export interface Big { s: number }" };
    expect(equalityOf(`type T = import("./${folder}").Big`, { files })).toBe("$a.eq($b)");
  });

  it("lets a setting mark a class, its subclasses included, as identity", () => {
    const code = "declare class Entity { equals(o: Entity): boolean }\nclass T extends Entity {}";
    expect(equalityOf(code)).toBe("$a.equals($b)");
    expect(equalityOf(code, { settings: { identityTypes: [{ from: "file", name: "Entity" }] } })).toBeUndefined();
  });
});

it("orders a class by its own predicates, and otherwise by its comparator", () => {
  const { project, type } = declared("declare class T { compareTo(o: T): number; isBefore(o: T): boolean }");
  const templates = ["lt", "gte"].map((kind) => orderingTemplateOf(comparableOf(project, type), kind));
  expect(templates).toEqual(["$a.isBefore($b)", "$a.compareTo($b) >= 0"]);
});

it.each([
  ["dayjs", "Dayjs", "add", true],
  ["dayjs", "Dayjs", "format", false],
  ["moment", "Moment", "add", false],
  ["immutable", "List<1>", "push", true],
  ["immutable", "List<1>", "forEach", false],
])("knows whether %s's %s.%s returns a new value", (library, name, method, expected) => {
  const { project, type } = declared(`type T = import("${library}").${name}`);
  expect(returnsNewValue(project, type, method)).toBe(expected);
});

it.each([
  ["return this.n === other.n", true],
  ["return this === other || this.n === other.n", true],
  ['throw new Error("abstract")', true],
  ["return this === other", false],
  ["return other instanceof T && Object.is(this, other)", false],
  ["return this.id === other.id", false],
])("tells whether `%s` is value equality", (body, expected) => {
  const { project, node } = declared(`class T { n = 0; id = crypto.randomUUID(); equals(other: T) { ${body}; } }`);
  expect(hasValueEquality(project, node)).toBe(expected);
});
