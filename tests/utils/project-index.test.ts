import ts from "typescript";
import { describe, expect, it } from "vitest";
import { projectIndex } from "../../src/utils/project-index.js";

const parse = (number, name) =>
  ts.createSourceFile(`/${String(number).padStart(3, "0")}.ts`, name, ts.ScriptTarget.Latest);
const projectWith = (files) => ({ program: { getSourceFiles: () => files } });
const FILES = Array.from({ length: 200 }, (_, number) => parse(number, number % 50 === 1 ? "rare" : "common"));

function indexOfTexts() {
  const read = [];
  const lookUp = projectIndex(
    (file) => (read.push(file), [file]),
    ({ text }) => text,
  );
  return { read, rareIn: (files) => lookUp(projectWith(files), "rare").map(({ fileName }) => fileName) };
}

describe("an index over a project", () => {
  it("gives what goes by a name in the order of the files", () => {
    expect(indexOfTexts().rareIn(FILES.toReversed())).toEqual(["/001.ts", "/051.ts", "/101.ts", "/151.ts"]);
  });

  it("sees an edit, and reads again only the files near it", () => {
    const { read, rareIn } = indexOfTexts();
    rareIn(FILES);
    read.length = 0;
    expect(rareIn(FILES.with(101, parse(101, "common")))).toEqual(["/001.ts", "/051.ts", "/151.ts"]);
    expect(read.length).toBeLessThan(FILES.length / 2);
  });

  it("sees files come and go", () => {
    const { rareIn } = indexOfTexts();
    rareIn(FILES);
    expect(rareIn([...FILES.toSpliced(51, 1), parse(200, "rare")])).toEqual([
      "/001.ts",
      "/101.ts",
      "/151.ts",
      "/200.ts",
    ]);
  });
});
