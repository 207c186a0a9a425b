import { expect, test } from "vitest";
import { DecodeError } from "./decode-error";

test.each([
  [["user", "tags", 0], "user.tags[0]"],
  [[{ key: 2 }, { key: "id" }], "[2].id"],
  [["first name", "a.b"], '["first name"]["a.b"]'],
  [[Symbol("id")], "[Symbol(id)]"],
  [[{ key: Object.create(null) }, { key: null as never }], "[object][null]"],
])("writes the path %j as %s", (path, text) => {
  expect(new DecodeError({ issues: [{ message: "no", path }] })).toMatchObject({
    path: text,
    message: `Could not decode the value at ${text}: no`,
  });
});

test("names the line, and counts the other issues", () => {
  const error = new DecodeError({ issues: [{ message: "a" }, { message: "b" }], line: 7 });
  expect(error).toMatchObject({
    name: "DecodeError",
    line: 7,
    path: "",
    message: "Could not decode line 7: a (and 1 more)",
  });
  expect("cause" in error).toBe(false);
});

test("takes any thrown value as its cause", () => {
  const odd = [
    Symbol("odd"),
    null,
    Object.create(null),
    { issues: [1] },
    { issues: [{ message: "a", path: 1 }] },
  ];
  for (const cause of odd) expect(new DecodeError({ cause })).toMatchObject({ cause, issues: [] });
  expect(new DecodeError({ cause: "too short" }).message).toBe("Could not decode the value: too short");
});
