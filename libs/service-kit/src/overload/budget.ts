export interface OverloadLimits {
  readonly requestsInFlight: number;
  readonly bodyBytesInFlight: number;
}

/** The number of requests bounds these well enough, so large bodies never crowd them out. */
const SMALL_BODY_BYTES = 16 * 1024;

/** One request's part of a budget. */
export interface Place {
  /** Makes room for more of its body, or answers false. */
  grow(bytes: number): boolean;
  /** Call it once. */
  leave(): void;
}

/** Bounds the requests that are under way, and the bytes of their bodies. */
export class Budget {
  private requests = 0;
  private bytes = 0;

  constructor(private readonly limits: OverloadLimits) {}

  /** For the requests that wait on one thing, which must leave room for all others. */
  static shareOf({ requestsInFlight, bodyBytesInFlight }: OverloadLimits): Budget {
    return new Budget({
      requestsInFlight: Math.floor(requestsInFlight / 4),
      bodyBytesInFlight: bodyBytesInFlight / 2,
    });
  }

  /** Undefined when there is no room. */
  enter(): Place | undefined {
    if (this.requests >= this.limits.requestsInFlight) return undefined;
    this.requests++;
    let held = 0;
    return {
      grow: (bytes) => {
        const fits = this.bytes + bytes <= this.limits.bodyBytesInFlight;
        // A body that is larger than the whole budget would otherwise be told to try again for ever.
        const isAlone = this.bytes === charged(held);
        if (!fits && !isAlone && held + bytes > SMALL_BODY_BYTES) return false;
        this.bytes += charged(held + bytes) - charged(held);
        held += bytes;
        return true;
      },
      leave: () => {
        this.requests--;
        this.bytes -= charged(held);
      },
    };
  }
}

const charged = (bytes: number): number => (bytes > SMALL_BODY_BYTES ? bytes : 0);
