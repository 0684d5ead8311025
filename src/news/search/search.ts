import { messageOf } from "../../text/problem.ts";
import type { Answer } from "../query.ts";
import { type FailureKind, SourceError } from "../request/error.ts";
import type { Source } from "../source/source.ts";
import { Merger, type Story } from "./merge.ts";

export type Ask = (source: Source, signal: AbortSignal) => Promise<Answer>;

type Status =
  | { state: "asking" }
  | { state: "answered"; count: number; total: number | undefined; unreadable: number }
  | { state: "failed"; kind: FailureKind; message: string; retryAt: number | undefined }
  | { state: "cancelled" };

/** How far a search has come with one source. A new object on each change. */
export type Progress = Status & { source: Source };

export interface Snapshot {
  stories: Story[];
  progress: Progress[];
}

/** One question put to many sources. Each answer is merged as it comes, whatever the others do. */
export class Search {
  readonly #merger = new Merger();
  readonly #progress = new Map<string, Progress>();
  #cancellation = new AbortController();

  constructor(
    private readonly ask: Ask,
    private readonly onChange: () => void = () => {},
  ) {}

  get snapshot(): Snapshot {
    return { stories: this.#merger.stories, progress: [...this.#progress.values()] };
  }

  get busy(): boolean {
    return [...this.#progress.values()].some(({ state }) => state === "asking");
  }

  /** Asks `sources`, for the first time or again. Resolves when each has answered or failed. */
  async run(sources: Source[]): Promise<void> {
    const idle = sources.filter(({ key }) => this.#progress.get(key)?.state !== "asking");
    for (const source of idle) this.#progress.set(source.key, { source, state: "asking" });
    this.onChange();
    await Promise.all(idle.map((source) => this.#runOne(source)));
  }

  /** Stops asking, and keeps what has come. */
  cancel(): void {
    this.#cancellation.abort();
    this.#cancellation = new AbortController();
    for (const { source, state } of this.#progress.values()) {
      if (state === "asking") this.#progress.set(source.key, { source, state: "cancelled" });
    }
    this.onChange();
  }

  async #runOne(source: Source): Promise<void> {
    const { signal } = this.#cancellation;
    let status: Status;
    try {
      const { articles, total, unreadable } = await this.ask(source, signal);
      signal.throwIfAborted();
      for (const article of articles) this.#merger.add(article);
      status = { state: "answered", count: articles.length, total, unreadable };
    } catch (error) {
      if (signal.aborted) return;
      status = failureOf(error);
    }
    this.#progress.set(source.key, { source, ...status });
    this.onChange();
  }
}

function failureOf(error: unknown): Status {
  const known = error instanceof SourceError ? error : undefined;
  return {
    state: "failed",
    kind: known?.kind ?? "unexpected-reply",
    message: messageOf(error),
    retryAt: known?.kind === "rate-limited" ? Date.now() + (known.retryAfter ?? 0) : undefined,
  };
}

export function lacksPermission(progress: Progress): boolean {
  return progress.state === "failed" && progress.kind === "permission";
}
