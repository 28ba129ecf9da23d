import { describe, expect, it } from "vitest";
import { libraryFunctionOf } from "../../src/analysis/library-calls.js";
import { marksIn } from "./marks.js";

describe("libraryFunctionOf", () => {
  it.each([
    ["a renamed import", 'import { useMemo as remember } from "react"; «remember»;', "react useMemo"],
    ["a namespace", 'import * as all from "rxjs/operators"; «all.map»;', "rxjs map"],
    ["a constant", 'import _ from "lodash"; const once = _.uniq; «once»;', "lodash uniq"],
    ["a module of one function", 'import once from "lodash/uniq"; «once»;', "lodash uniq"],
    ["a package that is not installed", 'import { f as g } from "@absent/tools/deep"; «g»;', "@absent/tools f"],
    ["`require`", 'const { f } = require("absent"); «f»;', "absent f"],
    [
      "a hook that a library makes",
      'import { create } from "zustand"; const use = create(() => 1); «use»;',
      "zustand UseBoundStore",
    ],
    ["no function of the project", "function useMemo() {} «useMemo»;", undefined],
  ])("knows %s", (_, code, expected) => {
    const { project, nodes } = marksIn(code);
    const found = libraryFunctionOf(project, nodes[0]);
    expect(found && `${found.package} ${found.name}`).toBe(expected);
  });
});
