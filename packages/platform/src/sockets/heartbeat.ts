/** A timeout is counted in this many ticks, so that a thread that was busy or asleep is not taken for silence. */
const TICKS = 3;
/** The longest wait that a timer can hold. */
const MAX_TIMER_MS = 2_147_483_647;

/** Notices a connection that died without a word, for which no socket raises an event. */
export class Heartbeat {
  private silentTicks = 0;
  private readonly timer: ReturnType<typeof setInterval> | undefined = undefined;

  constructor(timeout: number, ping: () => void, giveUp: () => void) {
    const tick = () => {
      const silent = this.silentTicks++;
      if (silent === TICKS) giveUp();
      else if (silent > 0) ping();
    };
    if (timeout !== Infinity) this.timer = setInterval(tick, Math.min(timeout / TICKS, MAX_TIMER_MS));
  }

  heard(): void {
    this.silentTicks = 0;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
