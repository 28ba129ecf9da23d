import ts from "typescript";
import { describe, expect, it } from "vitest";
import { bareTextOf } from "../../src/utils/layout.js";

const bare = (code) => bareTextOf(ts.createSourceFile("file.ts", code, ts.ScriptTarget.Latest, true).statements[0]);

describe("the bare text of a node", () => {
  it("drops comments, and keeps a space only between words", () => {
    expect(bare("if ( ! a /* none */ )\n  return // early\n;")).toBe("if(!a)return;");
    expect(bare("typeof /* of */ a  ===  b")).toBe("typeof a===b");
  });

  it("keeps what is inside a string", () => {
    expect(bare(`f( "a \\" // b" , 'c  d' )`)).toBe(`f("a \\" // b",'c  d')`);
  });

  it("reads past a literal of 20 MB", () => {
    expect(bare(`f( "${"a".repeat(20e6)}" )`)).toHaveLength(20e6 + 5);
  });
});
