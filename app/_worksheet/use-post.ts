import { useRef, useState } from "react";

const TIMEOUT_MS = 30_000;
const UNREACHABLE = "The server could not be reached. Nothing you typed is lost: check your connection and try again.";

export interface PostFailure {
  message: string;
  /** Absent when no answer came from Tieline. */
  status?: number;
}

interface Post<Reply> {
  /** Resolves to null if the request fails, or if one is already on its way. */
  post: (body: object) => Promise<Reply | null>;
  isPending: boolean;
  failure: PostFailure | null;
}

/** Posts JSON to one of an instance's routes, one request at a time. */
export function usePost<Reply>(instanceId: string, route: "attempts" | "hints" | "solution"): Post<Reply> {
  // State alone would let two clicks in one frame through.
  const isBusy = useRef(false);
  const [isPending, setIsPending] = useState(false);
  const [failure, setFailure] = useState<PostFailure | null>(null);

  async function post(body: object): Promise<Reply | null> {
    if (isBusy.current) return null;
    isBusy.current = true;
    setIsPending(true);
    setFailure(null);
    const outcome = await send<Reply>(`/api/instances/${instanceId}/${route}`, body);
    isBusy.current = false;
    setIsPending(false);
    if ("reply" in outcome) return outcome.reply;
    setFailure(outcome);
    return null;
  }

  return { post, isPending, failure };
}

async function send<Reply>(path: string, body: object): Promise<{ reply: Reply } | PostFailure> {
  try {
    const response = await fetch(path, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const json: unknown = await response.json();
    if (response.ok) return { reply: json as Reply };
    return { message: (json as { error?: string }).error ?? UNREACHABLE, status: response.status };
  } catch {
    return { message: UNREACHABLE };
  }
}
