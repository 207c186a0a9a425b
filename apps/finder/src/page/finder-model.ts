import { deferred, empty, just, ObservableObject, PassthroughSubject, type Publisher } from "@sluice/core";
import {
  ActivityTracker,
  backoff,
  catchError,
  combineLatest,
  debounce,
  exhaustMap,
  handleEvents,
  map,
  prepend,
  removeDuplicates,
  replaceError,
  retry,
  scan,
  switchMap,
  switchToLatest,
  trackActivity,
} from "@sluice/operators";
import { interval } from "@sluice/schedulers";
import type { Single } from "@sluice/traits";
import type { Query } from "../shared/matcher";
import type { Context, Finding, Match, Progress } from "../shared/messages";
import { upTo } from "../shared/up-to";
import * as api from "./api";
import { pageVisible, saved } from "./browser";

/** How many results the page asks for at a time. */
const PAGE_SIZE = 50;

export type Phase = "ready" | "searching" | "paused" | "reconnecting" | "finished" | "failed";

/** All that the page knows and does. The components only show it. */
export class FinderModel extends ObservableObject {
  // What the user sets.
  readonly text = this.published(saved.text);
  readonly matchCase = this.published(saved.matchCase);
  readonly selected = this.published<number | undefined>(undefined);
  readonly retries = new PassthroughSubject<void>();

  // The current search.
  readonly query = this.published<Query>({ text: "", matchCase: false });
  readonly findings = this.published<Finding[]>([]);
  readonly asked = this.published(0);
  readonly progress = this.published<Progress>({ files: 0, bytes: 0 });
  readonly failure = this.published<api.SearchFailure | undefined>(undefined);
  private readonly connection = this.published<Exclude<Phase, "paused">>("ready");
  private readonly contexts = new Map<Match, Context>();
  private readonly previews = new ActivityTracker();

  // The server.
  readonly folder = this.published("");
  readonly online = this.published<boolean | undefined>(undefined);

  constructor() {
    super();
    const text = this.text.pipe(debounce(150), removeDuplicates());
    text.assign(saved, "text").store(this.cancellables);
    this.matchCase.assign(saved, "matchCase").store(this.cancellables);

    // Switching cancels the old search, which closes its socket and so stops the server.
    combineLatest(text, this.matchCase)
      .pipe(
        map(([text, matchCase]) => deferred(() => this.search({ text, matchCase }))),
        switchToLatest(),
      )
      .assign(this.findings);

    const isOnline = api.status().pipe(
      handleEvents({ value: ({ folder }) => (this.folder.value = folder) }),
      map(() => true),
      replaceError(false),
    );
    pageVisible
      .pipe(
        switchMap((visible) => (visible ? interval(2000).pipe(prepend(just(0))) : empty())),
        exhaustMap(() => isOnline),
      )
      .assign(this.online);
  }

  get phase(): Phase {
    const satisfied = this.findings.value.length >= this.asked.value;
    return this.connection.value === "searching" && satisfied ? "paused" : this.connection.value;
  }

  get busy(): boolean {
    return this.phase === "searching" || this.phase === "reconnecting" || this.previews.isActive.value;
  }

  /** Asks for another page of results, unless the last is still on its way. */
  readonly more = (): void => {
    if (this.phase === "paused") this.asked.value += PAGE_SIZE;
  };

  /** Moves the selection down, or up for a negative number. */
  move(steps: number): void {
    const last = this.findings.value.length - 1;
    if (last >= 0) this.selected.value = Math.max(0, Math.min(last, (this.selected.value ?? -1) + steps));
  }

  /** The lines around a match, fetched once per search. */
  context(match: Match): Single<Context, string> {
    const cached = this.contexts.get(match);
    if (cached) return just(cached);
    return api
      .context(match, this.query.value)
      .pipe(
        trackActivity(this.previews),
        handleEvents({ value: (context) => this.contexts.set(match, context) }),
      );
  }

  /** The growing list of a query's findings. `asked` is the demand, and it reaches all the way to the disk. */
  private search(query: Query): Publisher<Finding[]> {
    this.query.value = query;
    this.selected.value = undefined;
    this.findings.value = [];
    this.asked.value = query.text ? PAGE_SIZE : 0;
    this.progress.value = { files: 0, bytes: 0 };
    this.connection.value = "ready";
    this.contexts.clear();
    if (!query.text) return empty();

    return this.retries.pipe(
      prepend(just()),
      switchMap(() => this.connect(query)),
      upTo(this.asked),
      scan<Finding, Finding[]>([], (findings, finding) => [...findings, finding]),
    );
  }

  /** The findings that the page lacks. Each attempt goes on from the last one shown, so none is lost or repeated. */
  private connect(query: Query): Publisher<Finding> {
    this.connection.value = "searching";
    const onRead = (more: Progress) => {
      const { files, bytes } = this.progress.value;
      this.progress.value = { files: files + more.files, bytes: bytes + more.bytes };
      this.connection.value = "searching";
    };
    return deferred(() => api.search({ query, after: this.findings.value.at(-1) }, onRead)).pipe(
      handleEvents({
        completion: ({ kind }) => (this.connection.value = kind === "finished" ? "finished" : "reconnecting"),
      }),
      retry(3, { when: ({ kind }) => kind === "disconnected", delay: backoff({ initial: 200 }) }),
      catchError((failure) => {
        this.failure.value = failure;
        this.connection.value = "failed";
        return empty();
      }),
    );
  }
}
