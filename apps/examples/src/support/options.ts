import { parseArgs } from "node:util";

/** Reads `--name value` from the command line for each of `defaults`. A number has to be whole and positive. */
export function options<Options extends Record<string, number | string>>(defaults: Options): Options {
  const names = Object.keys(defaults);
  const usage = `Options, with their defaults: ${names.map((name) => `--${name} ${defaults[name]}`).join(" ")}`;
  if (process.argv.includes("--help")) {
    console.log(usage);
    process.exit();
  }

  try {
    const known = Object.fromEntries(names.map((name) => [name, { type: "string" as const }]));
    const given = Object.entries(parseArgs({ options: known }).values).map(([name, text]) => {
      if (typeof defaults[name] === "string") return [name, text];
      if (/^[1-9]\d{0,14}$/.test(String(text))) return [name, Number(text)];
      throw new Error(`--${name} takes a whole number above 0, not "${text}".`);
    });
    return { ...defaults, ...Object.fromEntries(given) };
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\n${usage}`);
    process.exit(2);
  }
}
