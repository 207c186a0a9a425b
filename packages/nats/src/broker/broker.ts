import type { MsgHdrs } from "@nats-io/nats-core";
import { BrokerError } from "./broker-error";
import type { Message } from "./connection";
import type { Asker, Line } from "./line";
import { type ApiError, errorOf, isNoResponders, parseReply, reasonOf } from "./replies";
import { sleep } from "./timing";

/** How long a request may go unanswered before it is sent again. */
const RESEND_AFTER = 2000;
/** The wait after an answer that says to try again. */
export const RETRY_AFTER = 250;

/** A request that does no harm if the broker gets it twice. */
export interface Request {
  subject: string;
  data: Uint8Array | string;
  headers?: MsgHdrs | undefined;
  /**
   * The field that is set in a successful reply. Others may listen on the subject and answer too, and a cluster can
   * call a message a duplicate, with a `seq` of 0, when it has only seen its id.
   */
  proof: "type" | "seq";
  /** The values of `err_code` to return rather than fail with. */
  tolerated?: readonly number[];
  /** Runs before each further try, and throws if there should be none. */
  beforeRetry?(): Promise<void>;
}

export type Reply<Body> = (Body & { error?: undefined }) | { error: ApiError };

/** The replies to one request. A reply to an earlier try is as good as one to the last. */
class Replies implements Asker {
  /** The reply that ends the request. */
  final: { error?: ApiError } | undefined = undefined;
  failure: BrokerError | undefined = undefined;
  /** The last answer that said to try again. */
  hindrance: ApiError | "no responders" | undefined = undefined;
  private heard: ((heard: boolean) => void) | undefined = undefined;

  constructor(
    private readonly request: Request,
    private readonly passes: (error: ApiError) => boolean,
  ) {}

  get settled(): boolean {
    return this.final !== undefined || this.failure !== undefined;
  }

  /** Whether anything is heard within `ms`. */
  next(ms: number): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms, false);
      this.heard = (heard) => {
        clearTimeout(timer);
        resolve(heard);
      };
    });
  }

  answer(message: Message): void {
    const body = parseReply(message);
    if (isNoResponders(message)) this.hindrance = "no responders";
    else if (body?.error && this.passes(body.error)) this.hindrance = body.error;
    else if (body && (body.error || body[this.request.proof])) this.final ??= body;
    else return;
    this.heard?.(true);
  }

  sendsTo(subject: string): boolean {
    return subject === this.request.subject;
  }

  fail(error: BrokerError): void {
    this.failure = error;
    this.heard?.(true);
  }
}

/** JetStream, as one queue sees it: each request is repeated through elections and reconnections until answered. */
export class Broker {
  /** Once JetStream has answered, word that there is none means an election, or a node that is shutting down. */
  private hasAnswered = false;

  private readonly passes = (error: ApiError): boolean => {
    const reason = reasonOf(error);
    return reason === undefined || (reason === "noJetStream" && this.hasAnswered);
  };

  constructor(
    readonly line: Line,
    readonly queue: string,
    readonly maxOutage: number,
  ) {}

  /** Calls JetStream's API. */
  call<Body>(endpoint: string, body?: object, tolerated?: readonly number[]): Promise<Reply<Body>> {
    const data = body ? JSON.stringify(body) : "";
    return this.ask({ subject: `$JS.API.${endpoint}`, data, proof: "type", tolerated });
  }

  async ask<Body>(request: Request): Promise<Reply<Body>> {
    const line = this.line;
    const replies = new Replies(request, this.passes);
    const reply = line.expect(replies);
    const since = performance.now();
    try {
      while (!replies.settled) {
        line.publish(request.subject, request.data, { reply, headers: request.headers });
        const heard = await replies.next(RESEND_AFTER);
        if (replies.settled) break;
        if (replies.hindrance === "no responders") this.checkJetStream();
        await (heard ? sleep(RETRY_AFTER) : line.check());
        if (!replies.settled) this.checkOutage(since, replies.hindrance);
        if (!replies.settled) await request.beforeRetry?.();
      }
    } finally {
      line.forget(reply);
    }
    const final = replies.final;
    if (!final) throw replies.failure;
    if (final.error && !request.tolerated?.includes(final.error.err_code))
      throw errorOf(this.queue, final.error);
    this.hasAnswered = true;
    return final as Reply<Body>;
  }

  /** Throws if trouble that began at the time `since` has lasted too long. */
  checkOutage(since: number, hindrance?: { description: string } | string): void {
    if (performance.now() - since < this.maxOutage) return;
    const words = typeof hindrance === "object" ? hindrance.description : hindrance;
    throw new BrokerError(
      "unavailable",
      `The broker has not served the queue "${this.queue}" for ${this.maxOutage} ms${words ? ` (${words})` : ""}.`,
    );
  }

  private checkJetStream(): void {
    if (this.hasAnswered || !this.line.lacksJetStream) return;
    throw new BrokerError(
      "noJetStream",
      `The queue "${this.queue}" needs JetStream. Start nats-server with --jetstream.`,
    );
  }
}
