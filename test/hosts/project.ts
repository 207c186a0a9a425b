import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll } from "vitest";
import { readJson, root } from "../../scripts/workspace.js";
import { packInto } from "../packaging/pack";
import { run, scratchProject } from "../packaging/scratch";

const { devDependencies } = readJson(join(root, "package.json"));

/** A package at the version that the workspace has. */
export const asInWorkspace = (name: string) => `${name}@${devDependencies[name]}`;

/** A user's project with every tarball and `others`, which are too large to be in the workspace. */
export function projectWith(...others: string[]): string {
  const project = scratchProject();
  beforeAll(async () => {
    const all = [
      ...(await packInto(project)),
      ...["react", "@nats-io/nats-core"].map(asInWorkspace),
      ...others,
    ];
    await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...all);
  });
  return project;
}

/** The code in the fence of docs/other-frameworks.md that opens with `info`. */
export function sample(info: string): string {
  const page = readFileSync(join(root, "docs/other-frameworks.md"), "utf8");
  return new RegExp(`^\`\`\`${info}\\n(.*?)^\`\`\``, "ms").exec(page)[1];
}
