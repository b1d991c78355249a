/** What a built checkout offers to programs: its exports with their members, and the flags of its commands. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import ts from "typescript";

const isPublic = ({ name, valueDeclaration }) =>
  !/^(#|__|prototype$)/.test(name) &&
  valueDeclaration &&
  !valueDeclaration.getSourceFile().hasNoDefaultLib &&
  !/node_modules\/typescript/.test(valueDeclaration.getSourceFile().fileName) &&
  !(
    ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  );

/** For each export of a library, the names of its members, or its choices if it is a union of strings. */
export function exportsOf(root, library) {
  const entry = join(root, "packages", library, "dist/index.d.ts");
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, lib: ["lib.es2023.d.ts"], types: [] });
  const checker = program.getTypeChecker();
  const membersOf = (type) => {
    if (type.isUnion()) return type.types.flatMap(membersOf);
    if (type.isStringLiteral()) return [`"${type.value}"`];
    return type
      .getProperties()
      .filter(isPublic)
      .map(({ name }) => name);
  };
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return Object.fromEntries(
    checker.getExportsOfModule(module).map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const statics = membersOf(checker.getTypeOfSymbol(symbol)).map((name) => `static ${name}`);
      const members = membersOf(checker.getDeclaredTypeOfSymbol(symbol));
      return [alias.name, [...new Set([...members, ...statics])].sort()];
    }),
  );
}

/** For each command, its flags. One that takes a value ends with `=`. */
export function flagsOf(root) {
  const help = (...args) =>
    `${execFileSync(process.execPath, [join(root, "packages/cli/dist/mcodes.js"), ...args, "--help"])}`;
  return Object.fromEntries(
    Array.from(help().matchAll(/^ {2}(?!help)([a-z]+) \[/gm), ([, command]) => [
      command,
      Array.from(
        help(command).matchAll(/^ {2}(?:-\w, )?(--[\w-]+)( <)?/gm),
        ([, flag, value]) => flag + (value ? "=" : ""),
      ),
    ]),
  );
}
