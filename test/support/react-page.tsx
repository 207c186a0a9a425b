import { CurrentValueSubject, ObservableObject, type Publisher } from "@sluice/core";
import { first, map, replaceEmpty } from "@sluice/operators";
import {
  useBinding,
  useObservedObject,
  useOnReceive,
  usePublisher,
  useSingle,
  useStateObject,
} from "@sluice/react";

class Model extends ObservableObject {
  text = this.published("model");

  constructor(source?: Publisher<string>) {
    super();
    source?.assign(this.text);
  }
}

const subject = new CurrentValueSubject("subject");
const shared = new Model();

/** Uses every hook. `source` is subscribed by three hooks, and `owned` by a state object's constructor. */
export function Page({ source, owned }: { source: Publisher<string>; owned: Publisher<string> }) {
  useOnReceive(source, () => {});
  const parts = [
    usePublisher(subject),
    usePublisher(subject.pipe(map((text) => text.length))),
    usePublisher(source, "initial"),
    useBinding(shared.text)[0],
    useObservedObject(shared).text.value,
    useStateObject(() => new Model(owned)).text.value,
    useSingle(() => source.pipe(first(), replaceEmpty("")), []).kind,
  ];
  return <p>{parts.join(" ")}</p>;
}
