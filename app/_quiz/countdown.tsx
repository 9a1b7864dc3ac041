import { useEffect, useState, type ReactNode } from "react";

export interface CountdownProps {
  /** Both by the server's clock, in milliseconds. */
  endsAt: number;
  renderedAt: number;
}

const TICK_MS = 250;
const WARNING_SECONDS = 60;

// How far the server's clock is ahead of this one. A page that Back brings up is old and reads low, so the highest holds.
let serverLead = -Infinity;

/** Only a display: the server decides whether an answer is in time. */
export default function Countdown({ endsAt, renderedAt }: CountdownProps): ReactNode {
  const [seconds, setSeconds] = useState(Math.floor((endsAt - renderedAt) / 1000));
  useEffect(() => {
    serverLead = Math.max(serverLead, renderedAt - Date.now());
    const timer = setInterval(() => setSeconds(Math.floor((endsAt - Date.now() - serverLead) / 1000)), TICK_MS);
    return () => clearInterval(timer);
  }, [endsAt, renderedAt]);

  const isEnding = seconds < WARNING_SECONDS;
  return (
    <p className="countdown" data-ending={isEnding || undefined}>
      <span role="status">{seconds <= 0 ? "Time is up" : isEnding && "Last minute: submit what you have"}</span>
      {seconds > 0 && <span role="timer">{formatDuration(seconds)} left</span>}
    </p>
  );
}

/** "4:05", "1:14:05". */
function formatDuration(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const padded = (count: number): string => `${count}`.padStart(2, "0");
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds % 60)}`;
}
