/** A WebSocket with no network behind it, for kits that must decide when things happen. It is open from the start. */
export class MemorySocket extends EventTarget {
  readyState = 1;
  bufferedAmount = 0;
  binaryType = "blob";

  constructor(private readonly onClose: () => void = () => {}) {
    super();
  }

  send(): void {}

  receive(data: unknown): void {
    this.dispatchEvent(new MessageEvent("message", { data }));
  }

  close(code = 1005): void {
    if (this.readyState === 3) return;
    this.readyState = 3;
    this.onClose();
    this.dispatchEvent(Object.assign(new Event("close"), { code, reason: "", wasClean: code !== 1006 }));
  }
}
