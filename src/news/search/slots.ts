interface SlotLimits {
  /** How many requests run at once while sites answer promptly. */
  prompt: number;
  /** After this long a request stops counting towards `prompt`, so sites that hang hold up no others. */
  patienceMs: number;
  /** How many run at once, slow ones included. */
  overall: number;
  perHost: number;
}

const SLOT_LIMITS: SlotLimits = { prompt: 24, patienceMs: 1000, overall: 64, perHost: 4 };

interface Ticket {
  host: string;
  admit(): void;
}

/** Runs requests in the order they come, within the limits. A busy host does not block the queue behind it. */
export class Slots {
  readonly #waiting = new Set<Ticket>();
  readonly #running = new Set<Ticket>();
  readonly #prompt = new Set<Ticket>();
  readonly #perHost = new Map<string, number>();

  constructor(private readonly limits = SLOT_LIMITS) {}

  async run<T>(host: string, request: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const ticket = { host, admit() {} };
    const turn = new Promise<void>((resolve) => {
      ticket.admit = resolve;
    });
    signal?.addEventListener("abort", ticket.admit);
    this.#waiting.add(ticket);
    this.#admit();

    let patience: ReturnType<typeof setTimeout> | undefined;
    try {
      await turn;
      signal?.throwIfAborted();
      patience = setTimeout(() => {
        this.#prompt.delete(ticket);
        this.#admit();
      }, this.limits.patienceMs);
      return await request();
    } finally {
      clearTimeout(patience);
      signal?.removeEventListener("abort", ticket.admit);
      this.#release(ticket);
    }
  }

  #admit(): void {
    const { prompt, overall, perHost } = this.limits;
    for (const ticket of this.#waiting) {
      if (this.#prompt.size >= prompt || this.#running.size >= overall) return;
      const atHost = this.#perHost.get(ticket.host) ?? 0;
      if (atHost >= perHost) continue;
      this.#perHost.set(ticket.host, atHost + 1);
      this.#waiting.delete(ticket);
      this.#running.add(ticket);
      this.#prompt.add(ticket);
      ticket.admit();
    }
  }

  #release(ticket: Ticket): void {
    this.#waiting.delete(ticket);
    this.#prompt.delete(ticket);
    if (!this.#running.delete(ticket)) return;
    this.#perHost.set(ticket.host, (this.#perHost.get(ticket.host) ?? 1) - 1);
    this.#admit();
  }
}
