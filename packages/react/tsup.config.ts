import { packageBuild } from "../../tsup.base";

// Without the directive, a build of Server Components refuses to import hooks. A bundler drops one in the source.
export default { ...packageBuild(), banner: { js: '"use client";' } };
