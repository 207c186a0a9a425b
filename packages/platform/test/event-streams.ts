import fc from "fast-check";

const line = fc.constantFrom(
  ...[
    "",
    "",
    "",
    "data",
    "data:",
    "data: ",
    "data:  a",
    "data: é😀",
    "data:a:b",
    "data: \0",
    "data : a",
    "Data: a",
    "datas: a",
    "dat",
  ],
  ...["event", "event: ping", "event:", "events: a", "id", "id: 1", "id:2", "id:  é", "id: a\0b", "idle: a"],
  ...[":", ": data: a", " data: a", "\ufeffdata: a", "retry: 1x", "data: \u2028"],
);
const end = fc.constantFrom("\n", "\n", "\r\n", "\r");

/** Event streams made of every kind of line and line end. They may start with a mark, and stop anywhere. */
export const eventStreams = fc
  .tuple(fc.constantFrom("", "\ufeff"), fc.array(fc.tuple(line, end), { maxLength: 24, size: "max" }), line)
  .map((parts) => parts.flat(2).join(""));
