/** One call in a stack trace. */
export interface Frame {
  /** The function, without its class. Empty if it has no name. */
  readonly name: string;
  /** A path, or a URL without its query. */
  readonly file: string;
  /** As in `12:5`. */
  readonly position: string;
}

/** V8 writes `at name (place)` or `at place`; Firefox and Safari write `name@place`. */
const FORMS = [
  /^\s*at (?:async )?(.*?) \((.+):(\d+:\d+)\)$/,
  /^\s*at (?:async )?()(.+):(\d+:\d+)$/,
  /^([^@]*)@(.+):(\d+:\d+)$/,
];

function fileOf(place: string): string {
  if (!/^[a-z][\w+-]+:\/\//i.test(place)) return place;
  // A query can hold a secret.
  const url = place.replace(/[?#].*/, "");
  if (!url.startsWith("file://")) return url;
  try {
    const path = decodeURIComponent(url.slice("file://".length));
    if (/^\/[a-z]:/i.test(path)) return path.slice(1).replaceAll("/", "\\");
    return path.startsWith("/") ? path : `\\\\${path.replaceAll("/", "\\")}`;
  } catch {
    return url;
  }
}

/** The frames that have a place in a file, innermost first. */
export function framesOf(stack: string): Frame[] {
  return stack.split(/\r?\n/).flatMap((line) => {
    for (const form of FORMS) {
      const [, name = "", place, position] = form.exec(line) ?? [];
      if (!place || !position) continue;
      if (place.startsWith("eval at ")) return [];
      return {
        name: name.replace(/ \[as .*|^new /g, "").replace(/^[^[]*\./, ""),
        file: fileOf(place),
        position,
      };
    }
    return [];
  });
}
