export interface SourceRequest {
  method: "GET" | "POST";
  url: string;
  body?: { contentType: string; bytes: Uint8Array<ArrayBuffer> } | undefined;
  /** Whether the browser may send and keep cookies. */
  cookies: boolean;
}

export interface Reply {
  /** After redirects. */
  url: string;
  contentType: string;
  bytes: Uint8Array;
}

/** Resolves with a successful reply. Rejects with a `SourceError`, or with the signal's reason. */
export type Transport = (request: SourceRequest, signal?: AbortSignal) => Promise<Reply>;
