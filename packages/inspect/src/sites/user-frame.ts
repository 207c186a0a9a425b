import type { Frame } from "./frames";

const PACKAGES = "core|inspect|nats|operators|platform|react|schedulers|testing|traits";
const IN_WORKSPACE = new RegExp(
  `^(.*/)(?:(?:${PACKAGES})/(?:src|dist)|dist/(?:${PACKAGES}))/(?!.*\\.(?:test|slow)\\.)`,
);
const NOT_THE_USERS = /(^|\/)node_modules\/|^(node|ext|bun):|^(<anonymous>|native)$/;

/** The functions that make a stage whose name is not theirs. */
const MAKERS: Record<string, string> = { subscriber: "subscribe", "for await": "[Symbol.asyncIterator]" };

const slashed = ({ file }: Frame) => file.replaceAll("\\", "/");
const workspaceOf = (frame: Frame) => IN_WORKSPACE.exec(slashed(frame))?.[1];

/** In a bundle the library shares its file with the program. The caller of the stage's own function is the user. */
function callerOf(frames: readonly Frame[], stageName: string): Frame | undefined {
  const maker = Object.hasOwn(MAKERS, stageName) ? MAKERS[stageName] : stageName;
  // A bundler numbers the names that clash.
  const isMaker = ({ name }: Frame) => name.replace(/^_|\$?\d+$/g, "") === maker;
  const first = frames.findIndex(isMaker);
  return first < 0 ? undefined : frames.slice(first).find((frame) => !isMaker(frame));
}

/**
 * The innermost frame of the program's own code. The first two frames are the tracer's and core's, which shows where
 * the library is: installed, linked from a checkout, or bundled.
 */
export function userFrame(frames: readonly Frame[], stageName: string): Frame | undefined {
  const [, core, ...rest] = frames;
  if (!core) return undefined;
  const workspace = workspaceOf(core);
  if (workspace === undefined && !NOT_THE_USERS.test(slashed(core))) return callerOf(rest, stageName);
  return rest.find(
    (frame) =>
      !NOT_THE_USERS.test(slashed(frame)) && (workspace === undefined || workspaceOf(frame) !== workspace),
  );
}
