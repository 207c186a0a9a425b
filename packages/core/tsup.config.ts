import { packageBuild } from "../../tsup.base";

// A minifier leaves property names alone, and these internal ones are in every bundle. The short names are fixed,
// because two loaded copies of the package read each other's, and odd, so that no other object has them.
const mangleCache = {
  _bag: "_$b",
  _cleanups: "_$c",
  _data: "_$d",
  _demand: "_$n",
  _emit: "_$e",
  _run: "_$r",
  _start: "_$s",
  _trusted: "_$t",
};

export default {
  ...packageBuild(),
  esbuildOptions(options: object) {
    const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join("|")})$`);
    Object.assign(options, { mangleProps, mangleCache, mangleQuoted: true });
  },
};
