/** On Windows, npm's tools are .cmd files, which only a shell can start. It needs every word quoted. */

/** Within quotes cmd.exe still expands %NAME%, and a backslash would escape the closing quote. */
const quoted = (word) =>
  /^[\w@:./-]+$/.test(word)
    ? word
    : `"${word.replace(/(\\*)("|%|$)/g, (_, slashes, next) => slashes + slashes + { '"': '""', "%": '"^%"', "": "" }[next])}"`;

/** The command, the arguments and the `shell` option for `spawn`. */
export function spawnArguments(command, args, platform = process.platform) {
  return platform === "win32"
    ? [[command, ...args].map(quoted).join(" "), [], true]
    : [command, args, false];
}
