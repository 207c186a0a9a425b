import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildReleased } from "../../../../../scripts/released.js";
import { adaptSluice } from "./adapt-sluice.js";

/** @param {string} name */
const load = (name) => import(pathToFileURL(join(buildReleased(), "packages", name, "dist/index.js")).href);

export const library = adaptSluice(await load("core"), await load("operators"));
