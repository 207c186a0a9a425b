import type { StageView } from "@sluice/core";
import { framesOf } from "./frames";
import { userFrame } from "./user-frame";

/** Where a stage was built. The engine turns a stack into text only when it is read, which most never are. */
interface Site {
  error: Error | undefined;
  line: string | null;
}

/** The deepest that the library goes below a user's call is about 15 frames, in `toPromise`. */
const FRAMES = 24;

/** Must be called by core itself: `userFrame` counts on the order of the first frames. */
export function locate(): Site {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", FRAMES);
  const error = new Error();
  Reflect.set(Error, "stackTraceLimit", limit);
  return { error, line: null };
}

/** The user's `file:line:column` that built a stage, if it was built during a trace. */
export function siteOf(view: StageView): string | null {
  const site = view.site as Partial<Site> | undefined;
  if (site?.error) {
    const frames = framesOf(String(site.error.stack));
    const frame = userFrame(frames, view.name);
    site.line = frame ? `${frame.file}:${frame.position}` : null;
    site.error = undefined;
  }
  return site?.line ?? null;
}

/** A site as it reads best: from the working folder, if it is in there. */
export function shortSite(site: string): string {
  const folder = (globalThis as { process?: { cwd?(): string } }).process?.cwd?.() ?? "";
  const inside = folder.length > 1 && site.startsWith(folder) && /[\\/]/.test(site.charAt(folder.length));
  return inside ? site.slice(folder.length + 1) : site;
}
