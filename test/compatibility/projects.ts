// Scratch projects in which the released code meets today's builds.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildReleased } from "../../scripts/released.js";
import * as workspace from "../../scripts/workspace.js";

/** The folder of each built package, by its name in the scope. */
export type Builds = Record<string, string>;

const checkout = buildReleased();
const releasedWorkspace: typeof workspace = await import(
  pathToFileURL(join(checkout, "scripts/workspace.js")).href
);
const buildsOf = ({ packages }: typeof workspace): Builds =>
  Object.fromEntries(packages.map(({ name, folder }) => [name, folder]));

export const today = buildsOf(workspace);
export const released = buildsOf(releasedWorkspace);
export const releasedEntryPoints = releasedWorkspace.entryPoints;

const link = (from: string, to: string) => symlinkSync(realpathSync(from), to, "junction");

/** Copies what is published of a package. */
export function copyBuild(from: string, to: string): void {
  for (const name of ["package.json", "dist"]) cpSync(join(from, name), join(to, name), { recursive: true });
}

/** Installs builds as a user has them: copies, which find one another and nothing in the workspace. */
export function install(project: string, builds: Builds): string {
  for (const [name, folder] of Object.entries(builds)) {
    copyBuild(folder, join(project, "node_modules/@sluice", name));
  }
  const thirdParties = join(checkout, "node_modules");
  for (const name of readdirSync(thirdParties).filter((name) => !name.startsWith("."))) {
    link(join(thirdParties, name), join(project, "node_modules", name));
  }
  return project;
}

/**
 * Fills `project` with the released commit, with some of its packages replaced. Its tests and its sample checker
 * reach a package through the source of its entry point, so that file is made to re-export the replacement.
 */
export function releasedWith(project: string, replacements: Builds): string {
  const filter = (path: string) => ![".git", ".turbo", "node_modules"].includes(basename(path));
  cpSync(checkout, project, { recursive: true, filter });
  execFileSync("git", ["init", "--quiet"], { cwd: project });
  install(project, { ...released, ...replacements });

  for (const { stem, folder } of releasedEntryPoints) {
    const name = basename(folder);
    if (!replacements[name]) continue;
    const build = `../../../node_modules/@sluice/${name}/dist/${stem}.js`;
    writeFileSync(join(project, "packages", name, "src", `${stem}.ts`), `export * from "${build}";\n`);
  }
  return project;
}
