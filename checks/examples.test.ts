/** Runs every example: in the manual, in the READMEs, in doc comments and in `--help`. */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { bash, emptyFolder, LIBRARIES, root } from "./support";

const read = (path) => readFileSync(join(root, path), "utf8");
const filesIn = (folder, pattern) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
const pages = [
  "README.md",
  ...filesIn("docs", /^[\w-]+\.md$/),
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
];
const blocks = (page, language) =>
  Array.from(
    read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms")),
    (match) => match[1],
  );

const programs = [
  ...pages.flatMap((page) => blocks(page, "ts").map((code) => [page, code])),
  ...LIBRARIES.flatMap((name) => filesIn(`packages/${name}/src`, /\.ts$/)).flatMap((file) =>
    Array.from(read(file).matchAll(/@example\n(.*?)\*\//gs), (match) => [
      file,
      match[1].replace(/^ *\* ?/gm, ""),
    ]),
  ),
];

describe("TypeScript", () => {
  const folder = join(root, "checks/examples");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [i, [, code]] of programs.entries()) {
    // `expression; // => value` is a claim.
    const checked = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, "$1assert.deepStrictEqual($2, $3);");
    writeFileSync(join(folder, `${i}.ts`), `import assert from "node:assert";\n${checked}`);
  }

  test("all of it compiles in strict mode", () => {
    expect(
      bash(
        "tsc --strict --skipLibCheck --types node --target es2023 --module nodenext *.ts",
        folder,
      ),
    ).toBe("");
  });

  test.each(programs.map(([source, code], i) => [source, i, code]))("%s", async (_, i, code) => {
    expect(code).toMatch(/\/\/ =>/);
    await import(pathToFileURL(join(folder, `${i}.js`)).href);
  });
});

// In a `console` block, each `$ ` line is followed by what it prints. A page's blocks share a folder.
test.each(pages.filter((page) => blocks(page, "console").length > 0))(
  "the commands of %s",
  (page) => {
    const cwd = emptyFolder();
    for (const entry of blocks(page, "console").flatMap((block) => block.split(/^\$ /m).slice(1))) {
      const [, command, printed] = entry.match(/^((?:.*\\\n)*.*)\n([\s\S]*)$/);
      expect(bash(command, cwd, [0, 1]).trimEnd(), command).toBe(printed.trimEnd());
    }
  },
);

const commands = Array.from(
  bash("mcodes --help").matchAll(/^ {2}(?!help)([a-z]+) \[/gm),
  (match) => match[1],
);

test.each(commands)("mcodes %s --help", (name) => {
  const [, examples] = bash(`mcodes ${name} --help`).split(/^Examples?:\n/m);
  expect(examples).toContain(`mcodes ${name}`);
  bash(`set -e\n${examples}`, emptyFolder());
  expect(read("docs/command.md")).toContain(`\`${name}`);
});

test.each(pages)("the links of %s", (page) => {
  for (const [, path, anchor] of read(page).matchAll(
    /\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)/g,
  )) {
    const text = read(path ? join(dirname(page), path) : page);
    const headings = Array.from(text.matchAll(/^#+ (.*)/gm), (match) =>
      match[1]
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
    if (anchor) expect(headings).toContain(anchor);
  }
});
