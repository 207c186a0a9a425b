import * as core from "@sluice/core";
import * as operators from "@sluice/operators";
import { adaptSluice } from "./adapt-sluice.js";

export const library = adaptSluice(core, operators);
