import { CurrentValueSubject, just, ObservableObject, type Published, type Publisher } from "@sluice/core";
import { ActivityTracker, map, type ReadonlyPublished } from "@sluice/operators";
import {
  useBinding,
  useObservedObject,
  useOnReceive,
  usePublisher,
  useSingle,
  useStateObject,
} from "@sluice/react";
import { expectTypeOf } from "vitest";

class Model extends ObservableObject {
  name = this.published("");
}

declare const model: Model;
declare const numbers: Publisher<number>;
declare const lists: Publisher<string[]>;
declare const risky: Publisher<number, Error, "may be late">;
declare const failable: CurrentValueSubject<number, Error>;

export function useTypes() {
  // Only what has a current value is known in the first render.
  expectTypeOf(usePublisher(model.name)).toEqualTypeOf<string>();
  expectTypeOf(usePublisher(new CurrentValueSubject(1))).toEqualTypeOf<number>();
  expectTypeOf(usePublisher(new ActivityTracker().isActive)).toEqualTypeOf<boolean>();
  expectTypeOf(usePublisher(model.name.pipe(map((name) => name.length)))).toEqualTypeOf<number>();
  expectTypeOf(usePublisher(model.name.pipe(map((name) => name.length)), 0)).toEqualTypeOf<number>();
  expectTypeOf(usePublisher(numbers, 0)).toEqualTypeOf<number>();
  expectTypeOf(usePublisher(numbers, null)).toEqualTypeOf<number | null>();
  expectTypeOf(usePublisher(lists, [])).toEqualTypeOf<string[]>();
  // @ts-expect-error: it may be late, so it needs an initial value
  usePublisher(numbers);
  // @ts-expect-error: it can fail
  usePublisher(risky, 0);
  // @ts-expect-error: it can fail
  usePublisher(failable);

  useOnReceive(numbers, (n) => expectTypeOf(n).toEqualTypeOf<number>());
  // @ts-expect-error: it can fail
  useOnReceive(risky, () => {});

  const [name, setName] = useBinding(model.name);
  expectTypeOf(name).toEqualTypeOf<string>();
  setName((current) => current.trim());
  // @ts-expect-error: the wrong value
  setName(1);
  // @ts-expect-error: it has no value to write
  useBinding(numbers);
  // @ts-expect-error: it can fail
  useBinding(failable);
  // @ts-expect-error: only its owner can set it
  useBinding(new ActivityTracker().count);
  // @ts-expect-error: the same, by its type alone
  useBinding(model.name as ReadonlyPublished<string>);
  useBinding<string>(model.name);

  expectTypeOf(useObservedObject(model)).toEqualTypeOf<Model>();
  expectTypeOf(useStateObject(() => new Model())).toEqualTypeOf<Model>();

  const state = useSingle(() => (name ? risky : just(0)), [name]);
  if (state.kind === "success") expectTypeOf(state.value).toEqualTypeOf<number>();
  if (state.kind === "failure") expectTypeOf(state.error).toEqualTypeOf<Error>();
  state.retry satisfies (event: MouseEvent) => void;
  // @ts-expect-error: it may still be loading
  state.value;
  // @ts-expect-error: it is no Single
  useSingle(() => numbers, []);
}

type State<T> = Publisher<T, never, "may emit many"> & { value: T };

export function useGeneric<T, P extends Published<string>, S extends State<T>>(
  published: Published<T>,
  subject: CurrentValueSubject<T>,
  bounded: P,
  structural: S,
  any: Publisher<T>,
) {
  useBinding(published)[0] satisfies T;
  useBinding(subject)[0] satisfies T;
  useBinding(bounded)[0] satisfies string;
  useBinding(structural)[0] satisfies T;
  usePublisher(any, null) satisfies T | null;
  useOnReceive(any, (value) => value satisfies T);
}
