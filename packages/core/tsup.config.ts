import { packageBuild } from "../../tsup.base";

// A minifier leaves property names alone, and these internal ones are in every bundle. The short names are fixed,
// because two loaded copies of the package read each other's, and odd, so that no other object has them.
const mangleCache = {
  _bag: "$B",
  _cleanups: "$C",
  _data: "$D",
  _demand: "$N",
  _drain: "$A",
  _handle: "$H",
  _run: "$R",
  _spend: "$P",
  _start: "$S",
  _trusted: "$T",
};

export default {
  ...packageBuild(),
  esbuildOptions(options: object) {
    const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join("|")})$`);
    Object.assign(options, { mangleProps, mangleCache, mangleQuoted: true });
  },
};
