import * as core from "@sluice/core";
import * as operators from "@sluice/operators";
import * as platform from "@sluice/platform";
import * as node from "@sluice/platform/node";
import * as schedulers from "@sluice/schedulers";
import * as traits from "@sluice/traits";

/** The packages that the table covers. */
export const packages: Record<string, object> = {
  "@sluice/core": core,
  "@sluice/schedulers": schedulers,
  "@sluice/operators": operators,
  "@sluice/traits": traits,
  "@sluice/platform": platform,
  // The two entries each have a `through`, of one shape. The table's is the main entry's.
  "@sluice/platform/node": { ...node, through: platform.through },
};
