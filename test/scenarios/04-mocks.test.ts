import { fail, just } from "@sluice/core";
import { type Single, toResult } from "@sluice/traits";
import { expect, test } from "vitest";

interface User {
  name: string;
  role: "admin" | "guest";
}

interface Accounts {
  load(id: number): Single<User, RangeError>;
  save(user: User): Single<void, TypeError | "offline">;
}

const ada: User = { name: "Ada", role: "admin" };

test("just(x) and just() stand in for any Single", async () => {
  const accounts: Accounts = {
    load: () => just({ name: "Ada", role: "admin" }),
    save: () => just(),
  };

  expect(await accounts.load(1).pipe(toResult())).toEqual({ kind: "success", value: ada });
  expect(await accounts.save(ada).pipe(toResult())).toEqual({ kind: "success", value: undefined });
});

test("so does fail(e), alone or beside just", async () => {
  const accounts: Accounts = {
    load: (id) => (id === 1 ? just(ada) : fail(new RangeError("no such user"))),
    save: () => fail("offline"),
  };

  expect(await accounts.load(2).pipe(toResult())).toEqual({
    kind: "failure",
    error: new RangeError("no such user"),
  });
  expect(await accounts.save(ada).pipe(toResult())).toEqual({ kind: "failure", error: "offline" });
});
