import { CurrentValueSubject, just, ObservableObject, type Publisher } from "@sluice/core";

declare const frozen: { readonly level: number; open: number; readonly maybe?: number };
declare const shown: Publisher<number> & { readonly value: number };
declare const tuple: [number, string];
declare const table: Record<string, number>;
declare const either: { level: number; a: 1 } | { level: number; b: 2 };

just(1).assign(frozen, "open");
// @ts-expect-error
just(1).assign(frozen, "level");
// @ts-expect-error
just(1).assign(frozen, "maybe");
// @ts-expect-error
just(1).assign(shown);
just(1).assign(new CurrentValueSubject(0));
just(1).assign(tuple, 0);
just(1).assign([1, 2], 0);
just(1).assign(table, "any");
just(1).assign(either, "level");
just("x").assign(document.body, "textContent");
// @ts-expect-error
just("x").assign(document.body, "tagName");
just(1).assign<{ level: number }, "level">({ level: 0 }, "level");
just(1).assign<number>(new CurrentValueSubject(0));

export class Model extends ObservableObject {
  label = "";
  readonly count = this.published(0);
  get double() {
    return this.count.value * 2;
  }

  start(text: Publisher<this["label"]>, half: Publisher<this["double"]>) {
    text.assign(this, "label");
    just("x").assign(this as Model, "label");
    just(1).assign(this.count);
    // @ts-expect-error
    half.assign(this, "double");
  }
}

export function bind<T extends object, K extends keyof T>(source: Publisher<T[K]>, object: T, key: K) {
  return source.assign(object, key);
}

export function bindOne<V, T extends { value: V }>(
  source: Publisher<T["value"]>,
  object: T,
  subject: CurrentValueSubject<V>,
  values: Publisher<V>,
) {
  source.assign(object, "value");
  values.assign(subject);
}

export function bindKey<K extends "open">(source: Publisher<(typeof frozen)[K]>, key: K) {
  source.assign(frozen, key);
}

just(1).subscribe({ receiveSubscription() {}, receive() {}, receiveCompletion() {} });
// @ts-expect-error
just(1).subscribe({ receiveSubscription() {}, receive: () => "more", receiveCompletion() {} });

export function bindAny<K extends keyof Model>(source: Publisher<Model[K]>, model: Model, key: K) {
  source.assign(model, key);
}
