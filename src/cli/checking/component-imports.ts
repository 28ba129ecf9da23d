import ts from "typescript";
import { isComponent } from "../file-kinds.js";

/** TypeScript looks for the types of `App.vue` in `App.d.vue.ts`. */
const TYPES_OF_COMPONENT = /\.d(\.\w+)\.ts$/;

/** Resolves imports as TypeScript does, and also those of components, through `paths` and `exports` as well. */
export function resolvingComponents(
  host: ts.CompilerHost,
  options: ts.CompilerOptions,
): Pick<ts.CompilerHost, "resolveModuleNameLiterals" | "getModuleResolutionCache"> {
  const cache = ts.createModuleResolutionCache(
    host.getCurrentDirectory(),
    (name) => host.getCanonicalFileName(name),
    options,
  );
  const componentBehind = (file: string): string | undefined => {
    const component = file.replace(TYPES_OF_COMPONENT, "$1");
    const standsIn = component !== file && isComponent(component) && !file.includes("/node_modules/");
    return standsIn && !host.fileExists(file) && host.fileExists(component) ? component : undefined;
  };
  // The program replaces some of the host's methods later, to read referenced projects from their sources.
  const resolutionHost = Object.create(host, {
    fileExists: { value: (file: string) => host.fileExists(file) || componentBehind(file) !== undefined },
  }) as ts.CompilerHost;

  return {
    getModuleResolutionCache: () => cache,
    resolveModuleNameLiterals: (literals, from, redirect, _, file) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, redirect?.commandLine.options ?? options);
        const result = ts.resolveModuleName(literal.text, from, options, resolutionHost, cache, redirect, mode);
        const component = result.resolvedModule && componentBehind(result.resolvedModule.resolvedFileName);
        return component ? { resolvedModule: { resolvedFileName: component, extension: ts.Extension.Ts } } : result;
      }),
  };
}
