import { entryPoints } from "./scripts/workspace.js";

/** @type {import("typedoc").TypeDocOptions} */
export default {
  name: "Sluice",
  entryPoints: entryPoints.map(({ source }) => source),
  plugin: [nameModulesAsImported],
  out: "docs/reference",
  readme: "none",
  disableSources: true,
  // `tsc` has done it.
  skipErrorChecking: true,
  // Helper types that a signature mentions are kept out of the API on purpose.
  validation: { notExported: false },
  treatWarningsAsErrors: true,
};

/** @param {import("typedoc").Application} app */
function nameModulesAsImported(app) {
  app.converter.on("resolveBegin", ({ project }) => {
    for (const module of project.children ?? []) {
      module.name = `@sluice/${module.name.replace("/src", "")}`;
    }
  });
}
